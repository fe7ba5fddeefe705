// Generated from commands/generic/ by `make generate`. Do not edit.

import type { Bytes } from '../../src/core/bytes/bytes.ts';
import type { Items } from '../../src/core/bytes/lazy-list.ts';
import type { Int64 } from '../../src/core/numbers/integer.ts';
import type { Bulk, Replies, Status } from '../../src/core/resp/reply.ts';

/** COPY, from commands/generic/copy.json. */
export type CopyArgs = {
  readonly source: Bytes;
  readonly destination: Bytes;
  readonly rest: (vet: CopyVet) => CopyRest;
};

export type CopyVet = {
  readonly destinationDb: (value: number) => void;
};

export type CopyRest = {
  readonly destinationDb: number | undefined;
  readonly replace: boolean;
};

export type CopyResult = 1 | 0;

/** DEL, from commands/generic/del.json. */
export type DelArgs = {
  readonly keys: readonly Bytes[];
};

export type DelResult = number;

/** DUMP, from commands/generic/dump.json. */
export type DumpArgs = {
  readonly key: Bytes;
};

export type DumpResult = Bulk | null;

/** EXISTS, from commands/generic/exists.json. */
export type ExistsArgs = {
  readonly keys: readonly Bytes[];
};

export type ExistsResult = number;

/** EXPIRE, from commands/generic/expire.json. */
export type ExpireArgs = {
  readonly key: Bytes;
  readonly time: Int64;
  readonly nx: boolean;
  readonly xx: boolean;
  readonly gt: boolean;
  readonly lt: boolean;
};

export type ExpireResult = 1 | 0;

/** EXPIREAT, from commands/generic/expireat.json. */
export type ExpireatArgs = {
  readonly key: Bytes;
  readonly time: Int64;
  readonly nx: boolean;
  readonly xx: boolean;
  readonly gt: boolean;
  readonly lt: boolean;
};

export type ExpireatResult = 1 | 0;

/** EXPIRETIME, from commands/generic/expiretime.json. */
export type ExpiretimeArgs = {
  readonly key: Bytes;
};

export type ExpiretimeResult = Int64 | -1 | -2;

/** KEYS, from commands/generic/keys.json. */
export type KeysArgs = {
  readonly pattern: Bytes;
};

export type KeysResult = Items<Bulk>;

/** MIGRATE, from commands/generic/migrate.json. */
export type MigrateArgs = {
  readonly host: string;
  readonly port: string;
  readonly keySelector: { readonly kind: 'key'; readonly value: Bytes } | { readonly kind: 'emptyString' };
  readonly destinationDb: number;
  readonly timeout: number;
  readonly copy: boolean;
  readonly replace: boolean;
  readonly authentication:
    | (
        | { readonly kind: 'auth'; readonly value: Bytes }
        | { readonly kind: 'auth2'; readonly username: Bytes; readonly password: Bytes }
      )
    | undefined;
  readonly list: { readonly keys: readonly Bytes[] } | undefined;
};

export type MigrateResult = Status<'OK'> | Status<'NOKEY'>;

/** MOVE, from commands/generic/move.json. */
export type MoveArgs = {
  readonly key: Bytes;
  readonly db: number;
};

export type MoveResult = 1 | 0;

/** OBJECT ENCODING, from commands/generic/object-encoding.json. */
export type ObjectEncodingArgs = {
  readonly key: Bytes;
};

export type ObjectEncodingResult = Bulk | null;

/** OBJECT FREQ, from commands/generic/object-freq.json. */
export type ObjectFreqArgs = {
  readonly key: Bytes;
};

export type ObjectFreqResult = number | null;

/** OBJECT IDLETIME, from commands/generic/object-idletime.json. */
export type ObjectIdletimeArgs = {
  readonly key: Bytes;
};

export type ObjectIdletimeResult = number | null;

/** OBJECT REFCOUNT, from commands/generic/object-refcount.json. */
export type ObjectRefcountArgs = {
  readonly key: Bytes;
};

export type ObjectRefcountResult = number | null;

/** PERSIST, from commands/generic/persist.json. */
export type PersistArgs = {
  readonly key: Bytes;
};

export type PersistResult = 1 | 0;

/** PEXPIRE, from commands/generic/pexpire.json. */
export type PexpireArgs = {
  readonly key: Bytes;
  readonly time: Int64;
  readonly nx: boolean;
  readonly xx: boolean;
  readonly gt: boolean;
  readonly lt: boolean;
};

export type PexpireResult = 1 | 0;

/** PEXPIREAT, from commands/generic/pexpireat.json. */
export type PexpireatArgs = {
  readonly key: Bytes;
  readonly time: Int64;
  readonly nx: boolean;
  readonly xx: boolean;
  readonly gt: boolean;
  readonly lt: boolean;
};

export type PexpireatResult = 1 | 0;

/** PEXPIRETIME, from commands/generic/pexpiretime.json. */
export type PexpiretimeArgs = {
  readonly key: Bytes;
};

export type PexpiretimeResult = Int64 | -1 | -2;

/** PTTL, from commands/generic/pttl.json. */
export type PttlArgs = {
  readonly key: Bytes;
};

export type PttlResult = Int64 | -1 | -2;

/** RANDOMKEY, from commands/generic/randomkey.json. */
export type RandomkeyArgs = Record<string, never>;

export type RandomkeyResult = Bulk | null;

/** RENAME, from commands/generic/rename.json. */
export type RenameArgs = {
  readonly key: Bytes;
  readonly newkey: Bytes;
};

export type RenameResult = Status<'OK'>;

/** RENAMENX, from commands/generic/renamenx.json. */
export type RenamenxArgs = {
  readonly key: Bytes;
  readonly newkey: Bytes;
};

export type RenamenxResult = 1 | 0;

/** RESTORE, from commands/generic/restore.json. */
export type RestoreArgs = {
  readonly key: Bytes;
  readonly ttl: () => Int64;
  readonly serializedValue: Bytes;
  readonly replace: boolean;
  readonly absttl: boolean;
  readonly past:
    | ({ readonly kind: 'seconds'; readonly value: number } | { readonly kind: 'frequency'; readonly value: number })
    | undefined;
};

export type RestoreResult = Status<'OK'>;

/** SCAN, from commands/generic/scan.json. */
export type ScanArgs = {
  readonly cursor: number;
  readonly pattern: Bytes | undefined;
  readonly count: number | undefined;
  readonly type: string | undefined;
  readonly novalues: boolean;
};

export type ScanResult = readonly [Bulk, Items<Bulk>];

/** SORT, from commands/generic/sort.json. */
export type SortArgs = {
  readonly key: Bytes;
  readonly byPatterns: readonly Bytes[];
  readonly limit: { readonly offset: number; readonly count: number } | undefined;
  readonly getPatterns: readonly Bytes[];
  readonly order: ('asc' | 'desc') | undefined;
  readonly alpha: boolean;
  readonly destination: Bytes | undefined;
};

export type SortResult = Items<Bulk | null> | number;

/** SORT_RO, from commands/generic/sort_ro.json. */
export type SortRoArgs = {
  readonly key: Bytes;
  readonly byPatterns: readonly Bytes[];
  readonly limit: { readonly offset: number; readonly count: number } | undefined;
  readonly getPatterns: readonly Bytes[];
  readonly order: ('asc' | 'desc') | undefined;
  readonly alpha: boolean;
};

export type SortRoResult = Items<Bulk | null>;

/** TOUCH, from commands/generic/touch.json. */
export type TouchArgs = {
  readonly keys: readonly Bytes[];
};

export type TouchResult = number;

/** TTL, from commands/generic/ttl.json. */
export type TtlArgs = {
  readonly key: Bytes;
};

export type TtlResult = Int64 | -1 | -2;

/** TYPE, from commands/generic/type.json. */
export type TypeArgs = {
  readonly key: Bytes;
};

export type TypeResult = Status;

/** UNLINK, from commands/generic/unlink.json. */
export type UnlinkArgs = {
  readonly keys: readonly Bytes[];
};

export type UnlinkResult = number;

/** WAIT, from commands/generic/wait.json. */
export type WaitArgs = {
  readonly rest: () => WaitRest;
};

export type WaitRest = {
  readonly numreplicas: number;
  readonly timeout: number;
};

export type WaitResult = number | Replies<never>;

/** WAITAOF, from commands/generic/waitaof.json. */
export type WaitaofArgs = {
  readonly numlocal: number;
  readonly numreplicas: number;
  readonly timeout: number;
};

export type WaitaofResult = readonly [number, number] | Replies<never>;

export interface GenericSignatures {
  copy: { args: CopyArgs; reply: CopyResult };
  del: { args: DelArgs; reply: DelResult };
  dump: { args: DumpArgs; reply: DumpResult };
  exists: { args: ExistsArgs; reply: ExistsResult };
  expire: { args: ExpireArgs; reply: ExpireResult };
  expireat: { args: ExpireatArgs; reply: ExpireatResult };
  expiretime: { args: ExpiretimeArgs; reply: ExpiretimeResult };
  keys: { args: KeysArgs; reply: KeysResult };
  migrate: { args: MigrateArgs; reply: MigrateResult };
  move: { args: MoveArgs; reply: MoveResult };
  'object|encoding': { args: ObjectEncodingArgs; reply: ObjectEncodingResult };
  'object|freq': { args: ObjectFreqArgs; reply: ObjectFreqResult };
  'object|idletime': { args: ObjectIdletimeArgs; reply: ObjectIdletimeResult };
  'object|refcount': { args: ObjectRefcountArgs; reply: ObjectRefcountResult };
  persist: { args: PersistArgs; reply: PersistResult };
  pexpire: { args: PexpireArgs; reply: PexpireResult };
  pexpireat: { args: PexpireatArgs; reply: PexpireatResult };
  pexpiretime: { args: PexpiretimeArgs; reply: PexpiretimeResult };
  pttl: { args: PttlArgs; reply: PttlResult };
  randomkey: { args: RandomkeyArgs; reply: RandomkeyResult };
  rename: { args: RenameArgs; reply: RenameResult };
  renamenx: { args: RenamenxArgs; reply: RenamenxResult };
  restore: { args: RestoreArgs; reply: RestoreResult };
  scan: { args: ScanArgs; reply: ScanResult };
  sort: { args: SortArgs; reply: SortResult };
  sort_ro: { args: SortRoArgs; reply: SortRoResult };
  touch: { args: TouchArgs; reply: TouchResult };
  ttl: { args: TtlArgs; reply: TtlResult };
  type: { args: TypeArgs; reply: TypeResult };
  unlink: { args: UnlinkArgs; reply: UnlinkResult };
  wait: { args: WaitArgs; reply: WaitResult };
  waitaof: { args: WaitaofArgs; reply: WaitaofResult };
}
