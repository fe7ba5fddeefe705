// Generated from commands/generic/ by `make generate`. Do not edit.

import { parseInt64, parseInteger, within } from '../../src/core/arguments/numbers.ts';
import { parseTimeoutMilliseconds } from '../../src/core/arguments/timeout.ts';
import { parseCursor } from '../../src/core/arguments/unsigned.ts';
import { wordsBetween } from '../../src/core/arguments/words.ts';
import type { Argv, Bytes } from '../../src/core/bytes/bytes.ts';
import { echoed, SYNTAX_ERROR } from '../../src/core/resp/errors.ts';
import { ReplyError } from '../../src/core/resp/reply.ts';
import type {
  CopyArgs,
  CopyRest,
  CopyVet,
  DelArgs,
  DumpArgs,
  ExistsArgs,
  ExpireArgs,
  ExpireatArgs,
  ExpiretimeArgs,
  KeysArgs,
  MigrateArgs,
  MoveArgs,
  ObjectEncodingArgs,
  ObjectFreqArgs,
  ObjectIdletimeArgs,
  ObjectRefcountArgs,
  PersistArgs,
  PexpireArgs,
  PexpireatArgs,
  PexpiretimeArgs,
  PttlArgs,
  RandomkeyArgs,
  RenameArgs,
  RenamenxArgs,
  RestoreArgs,
  ScanArgs,
  SortArgs,
  SortRoArgs,
  TouchArgs,
  TtlArgs,
  TypeArgs,
  UnlinkArgs,
  WaitArgs,
  WaitaofArgs,
  WaitRest,
} from './types.ts';

const VALUE_IS_OUT_OF_RANGE_VALUE = new ReplyError(
  'ERR value is out of range, value must between -2147483648 and 2147483647',
);
const NX_AND_XX_GT_OR_LT = new ReplyError('ERR NX and XX, GT or LT options at the same time are not compatible');
const GT_AND_LT_OPTIONS_AT_THE = new ReplyError('ERR GT and LT options at the same time are not compatible');
const WHEN_USING_MIGRATE_KEYS_OPTION_THE = new ReplyError(
  'ERR When using MIGRATE KEYS option, the key argument must be set to the empty string',
);
const INVALID_TTL_VALUE_MUST_BE_0 = new ReplyError('ERR Invalid TTL value, must be >= 0');
const INVALID_IDLETIME_VALUE_MUST_BE_0 = new ReplyError('ERR Invalid IDLETIME value, must be >= 0');
const INVALID_FREQ_VALUE_MUST_BE_0 = new ReplyError('ERR Invalid FREQ value, must be >= 0 and <= 255');
const NOVALUES_OPTION_CAN_ONLY_BE_USED = new ReplyError('ERR NOVALUES option can only be used in HSCAN');
const VALUE_IS_OUT_OF_RANGE_VALUE2 = new ReplyError('ERR value is out of range, value must between 0 and 1');
const VALUE_IS_OUT_OF_RANGE_MUST = new ReplyError('ERR value is out of range, must be positive');

/** COPY, from commands/generic/copy.json. */
export function parseCopyArgs(argv: Argv): CopyArgs {
  const source = argv[1];
  const destination = argv[2];
  const rest = (vet: CopyVet): CopyRest => {
    let destinationDb: number | undefined;
    let replace = false;
    let at = 3;
    while (at < argv.length) {
      if (argv[at].isToken('DB') && at + 1 < argv.length) {
        at++;
        const destinationDb2 = Number(
          within(parseInt64(argv[at++]), -2147483648, 2147483647, VALUE_IS_OUT_OF_RANGE_VALUE),
        );
        vet.destinationDb(destinationDb2);
        destinationDb = destinationDb2;
      } else if (argv[at].isToken('REPLACE')) {
        at++;
        replace = true;
      } else {
        break;
      }
    }
    if (at < argv.length) throw SYNTAX_ERROR;
    return { destinationDb, replace };
  };
  return { source, destination, rest };
}

/** DEL, from commands/generic/del.json. */
export function parseDelArgs(argv: Argv): DelArgs {
  const keys = wordsBetween(argv, 1);
  return { keys };
}

/** DUMP, from commands/generic/dump.json. */
export function parseDumpArgs(argv: Argv): DumpArgs {
  const key = argv[1];
  return { key };
}

/** EXISTS, from commands/generic/exists.json. */
export function parseExistsArgs(argv: Argv): ExistsArgs {
  const keys = wordsBetween(argv, 1);
  return { keys };
}

/** EXPIRE, from commands/generic/expire.json. */
export function parseExpireArgs(argv: Argv): ExpireArgs {
  const key = argv[1];
  let nx = false;
  let xx = false;
  let gt = false;
  let lt = false;
  let at = 3;
  while (at < argv.length) {
    if (argv[at].isToken('NX')) {
      at++;
      nx = true;
    } else if (argv[at].isToken('XX')) {
      at++;
      xx = true;
    } else if (argv[at].isToken('GT')) {
      at++;
      gt = true;
    } else if (argv[at].isToken('LT')) {
      at++;
      lt = true;
    } else {
      break;
    }
  }
  if (at < argv.length) throw new ReplyError(`ERR Unsupported option ${echoed(argv[at])}`);
  if (nx && (xx || gt || lt)) throw NX_AND_XX_GT_OR_LT;
  if (gt && lt) throw GT_AND_LT_OPTIONS_AT_THE;
  at = 2;
  const time = parseInt64(argv[at++]);
  return { key, time, nx, xx, gt, lt };
}

/** EXPIREAT, from commands/generic/expireat.json. */
export function parseExpireatArgs(argv: Argv): ExpireatArgs {
  const key = argv[1];
  let nx = false;
  let xx = false;
  let gt = false;
  let lt = false;
  let at = 3;
  while (at < argv.length) {
    if (argv[at].isToken('NX')) {
      at++;
      nx = true;
    } else if (argv[at].isToken('XX')) {
      at++;
      xx = true;
    } else if (argv[at].isToken('GT')) {
      at++;
      gt = true;
    } else if (argv[at].isToken('LT')) {
      at++;
      lt = true;
    } else {
      break;
    }
  }
  if (at < argv.length) throw new ReplyError(`ERR Unsupported option ${echoed(argv[at])}`);
  if (nx && (xx || gt || lt)) throw NX_AND_XX_GT_OR_LT;
  if (gt && lt) throw GT_AND_LT_OPTIONS_AT_THE;
  at = 2;
  const time = parseInt64(argv[at++]);
  return { key, time, nx, xx, gt, lt };
}

/** EXPIRETIME, from commands/generic/expiretime.json. */
export function parseExpiretimeArgs(argv: Argv): ExpiretimeArgs {
  const key = argv[1];
  return { key };
}

/** KEYS, from commands/generic/keys.json. */
export function parseKeysArgs(argv: Argv): KeysArgs {
  const pattern = argv[1];
  return { pattern };
}

/** MIGRATE, from commands/generic/migrate.json. */
export function parseMigrateArgs(argv: Argv): MigrateArgs {
  const host = argv[1].toString();
  const port = argv[2].toString();
  let at = 3;
  let keySelector: { readonly kind: 'key'; readonly value: Bytes } | { readonly kind: 'emptyString' };
  if (argv[at].isToken('')) {
    at++;
    keySelector = { kind: 'emptyString' };
  } else {
    keySelector = { kind: 'key', value: argv[at++] };
  }
  const destinationDbStart = at;
  at++;
  const timeoutStart = at;
  at++;
  let copy = false;
  let replace = false;
  let authentication:
    | (
        | { readonly kind: 'auth'; readonly value: Bytes }
        | { readonly kind: 'auth2'; readonly username: Bytes; readonly password: Bytes }
      )
    | undefined;
  let list: { readonly keys: readonly Bytes[] } | undefined;
  while (at < argv.length) {
    if (argv[at].isToken('COPY')) {
      at++;
      copy = true;
    } else if (argv[at].isToken('REPLACE')) {
      at++;
      replace = true;
    } else if (argv[at].isToken('AUTH') && at + 1 < argv.length) {
      at++;
      authentication = { kind: 'auth', value: argv[at++] };
    } else if (argv[at].isToken('AUTH2') && at + 2 < argv.length) {
      at++;
      const username = argv[at++];
      const password = argv[at++];
      authentication = { kind: 'auth2', username, password };
    } else if (argv[at].isToken('KEYS')) {
      at++;
      const elements = wordsBetween(argv, at);
      at = argv.length;
      list = { keys: elements };
    } else {
      break;
    }
  }
  if (at < argv.length) throw SYNTAX_ERROR;
  if (keySelector?.kind === 'key' && list !== undefined) throw WHEN_USING_MIGRATE_KEYS_OPTION_THE;
  at = destinationDbStart;
  const destinationDb = parseInteger(argv[at++]);
  at = timeoutStart;
  const timeout = parseInteger(argv[at++]);
  return { host, port, keySelector, destinationDb, timeout, copy, replace, authentication, list };
}

/** MOVE, from commands/generic/move.json. */
export function parseMoveArgs(argv: Argv): MoveArgs {
  const key = argv[1];
  const db = Number(within(parseInt64(argv[2]), -2147483648, 2147483647, VALUE_IS_OUT_OF_RANGE_VALUE));
  return { key, db };
}

/** OBJECT ENCODING, from commands/generic/object-encoding.json. */
export function parseObjectEncodingArgs(argv: Argv): ObjectEncodingArgs {
  const key = argv[2];
  return { key };
}

/** OBJECT FREQ, from commands/generic/object-freq.json. */
export function parseObjectFreqArgs(argv: Argv): ObjectFreqArgs {
  const key = argv[2];
  return { key };
}

/** OBJECT IDLETIME, from commands/generic/object-idletime.json. */
export function parseObjectIdletimeArgs(argv: Argv): ObjectIdletimeArgs {
  const key = argv[2];
  return { key };
}

/** OBJECT REFCOUNT, from commands/generic/object-refcount.json. */
export function parseObjectRefcountArgs(argv: Argv): ObjectRefcountArgs {
  const key = argv[2];
  return { key };
}

/** PERSIST, from commands/generic/persist.json. */
export function parsePersistArgs(argv: Argv): PersistArgs {
  const key = argv[1];
  return { key };
}

/** PEXPIRE, from commands/generic/pexpire.json. */
export function parsePexpireArgs(argv: Argv): PexpireArgs {
  const key = argv[1];
  let nx = false;
  let xx = false;
  let gt = false;
  let lt = false;
  let at = 3;
  while (at < argv.length) {
    if (argv[at].isToken('NX')) {
      at++;
      nx = true;
    } else if (argv[at].isToken('XX')) {
      at++;
      xx = true;
    } else if (argv[at].isToken('GT')) {
      at++;
      gt = true;
    } else if (argv[at].isToken('LT')) {
      at++;
      lt = true;
    } else {
      break;
    }
  }
  if (at < argv.length) throw new ReplyError(`ERR Unsupported option ${echoed(argv[at])}`);
  if (nx && (xx || gt || lt)) throw NX_AND_XX_GT_OR_LT;
  if (gt && lt) throw GT_AND_LT_OPTIONS_AT_THE;
  at = 2;
  const time = parseInt64(argv[at++]);
  return { key, time, nx, xx, gt, lt };
}

/** PEXPIREAT, from commands/generic/pexpireat.json. */
export function parsePexpireatArgs(argv: Argv): PexpireatArgs {
  const key = argv[1];
  let nx = false;
  let xx = false;
  let gt = false;
  let lt = false;
  let at = 3;
  while (at < argv.length) {
    if (argv[at].isToken('NX')) {
      at++;
      nx = true;
    } else if (argv[at].isToken('XX')) {
      at++;
      xx = true;
    } else if (argv[at].isToken('GT')) {
      at++;
      gt = true;
    } else if (argv[at].isToken('LT')) {
      at++;
      lt = true;
    } else {
      break;
    }
  }
  if (at < argv.length) throw new ReplyError(`ERR Unsupported option ${echoed(argv[at])}`);
  if (nx && (xx || gt || lt)) throw NX_AND_XX_GT_OR_LT;
  if (gt && lt) throw GT_AND_LT_OPTIONS_AT_THE;
  at = 2;
  const time = parseInt64(argv[at++]);
  return { key, time, nx, xx, gt, lt };
}

/** PEXPIRETIME, from commands/generic/pexpiretime.json. */
export function parsePexpiretimeArgs(argv: Argv): PexpiretimeArgs {
  const key = argv[1];
  return { key };
}

/** PTTL, from commands/generic/pttl.json. */
export function parsePttlArgs(argv: Argv): PttlArgs {
  const key = argv[1];
  return { key };
}

/** RANDOMKEY, from commands/generic/randomkey.json. */
export function parseRandomkeyArgs(_argv: Argv): RandomkeyArgs {
  return {};
}

/** RENAME, from commands/generic/rename.json. */
export function parseRenameArgs(argv: Argv): RenameArgs {
  const key = argv[1];
  const newkey = argv[2];
  return { key, newkey };
}

/** RENAMENX, from commands/generic/renamenx.json. */
export function parseRenamenxArgs(argv: Argv): RenamenxArgs {
  const key = argv[1];
  const newkey = argv[2];
  return { key, newkey };
}

/** RESTORE, from commands/generic/restore.json. */
export function parseRestoreArgs(argv: Argv): RestoreArgs {
  const key = argv[1];
  const ttlWord = argv[2];
  const ttl = () => within(parseInt64(ttlWord), 0, Infinity, INVALID_TTL_VALUE_MUST_BE_0);
  const serializedValue = argv[3];
  let replace = false;
  let absttl = false;
  let past:
    | ({ readonly kind: 'seconds'; readonly value: number } | { readonly kind: 'frequency'; readonly value: number })
    | undefined;
  let at = 4;
  while (at < argv.length) {
    if (argv[at].isToken('REPLACE')) {
      at++;
      replace = true;
    } else if (argv[at].isToken('ABSTTL')) {
      at++;
      absttl = true;
    } else if (
      argv[at].isToken('IDLETIME') &&
      at + 1 < argv.length &&
      (past === undefined || past.kind === 'seconds')
    ) {
      at++;
      past = {
        kind: 'seconds',
        value: Number(within(parseInt64(argv[at++]), 0, Infinity, INVALID_IDLETIME_VALUE_MUST_BE_0)),
      };
    } else if (argv[at].isToken('FREQ') && at + 1 < argv.length && (past === undefined || past.kind === 'frequency')) {
      at++;
      past = { kind: 'frequency', value: Number(within(parseInt64(argv[at++]), 0, 255, INVALID_FREQ_VALUE_MUST_BE_0)) };
    } else {
      break;
    }
  }
  if (at < argv.length) throw SYNTAX_ERROR;
  return { key, ttl, serializedValue, replace, absttl, past };
}

/** SCAN, from commands/generic/scan.json. */
export function parseScanArgs(argv: Argv): ScanArgs {
  const cursor = parseCursor(argv[1]);
  let pattern: Bytes | undefined;
  let count: number | undefined;
  let type: string | undefined;
  const novalues: boolean = false;
  let at = 2;
  while (at < argv.length) {
    if (argv[at].isToken('MATCH') && at + 1 < argv.length) {
      at++;
      pattern = argv[at++];
    } else if (argv[at].isToken('COUNT') && at + 1 < argv.length) {
      at++;
      count = Number(within(parseInt64(argv[at++]), 1, Infinity, SYNTAX_ERROR));
    } else if (argv[at].isToken('TYPE') && at + 1 < argv.length) {
      at++;
      type = argv[at++].toString();
    } else if (argv[at].isToken('NOVALUES')) {
      throw NOVALUES_OPTION_CAN_ONLY_BE_USED;
    } else {
      break;
    }
  }
  if (at < argv.length) throw SYNTAX_ERROR;
  return { cursor, pattern, count, type, novalues };
}

/** SORT, from commands/generic/sort.json. */
export function parseSortArgs(argv: Argv): SortArgs {
  const key = argv[1];
  const byPatterns: Bytes[] = [];
  let limit: { readonly offset: number; readonly count: number } | undefined;
  const getPatterns: Bytes[] = [];
  let order: ('asc' | 'desc') | undefined;
  let alpha = false;
  let destination: Bytes | undefined;
  let at = 2;
  while (at < argv.length) {
    if (argv[at].isToken('BY') && at + 1 < argv.length) {
      at++;
      byPatterns.push(argv[at++]);
    } else if (argv[at].isToken('LIMIT') && at + 2 < argv.length) {
      at++;
      const offset = parseInteger(argv[at++]);
      const count = parseInteger(argv[at++]);
      limit = { offset, count };
    } else if (argv[at].isToken('GET') && at + 1 < argv.length) {
      at++;
      getPatterns.push(argv[at++]);
    } else if (argv[at].isToken('ASC')) {
      at++;
      order = 'asc';
    } else if (argv[at].isToken('DESC')) {
      at++;
      order = 'desc';
    } else if (argv[at].isToken('ALPHA')) {
      at++;
      alpha = true;
    } else if (argv[at].isToken('STORE') && at + 1 < argv.length) {
      at++;
      destination = argv[at++];
    } else {
      break;
    }
  }
  if (at < argv.length) throw SYNTAX_ERROR;
  return { key, byPatterns, limit, getPatterns, order, alpha, destination };
}

/** SORT_RO, from commands/generic/sort_ro.json. */
export function parseSortRoArgs(argv: Argv): SortRoArgs {
  const key = argv[1];
  const byPatterns: Bytes[] = [];
  let limit: { readonly offset: number; readonly count: number } | undefined;
  const getPatterns: Bytes[] = [];
  let order: ('asc' | 'desc') | undefined;
  let alpha = false;
  let at = 2;
  while (at < argv.length) {
    if (argv[at].isToken('BY') && at + 1 < argv.length) {
      at++;
      byPatterns.push(argv[at++]);
    } else if (argv[at].isToken('LIMIT') && at + 2 < argv.length) {
      at++;
      const offset = parseInteger(argv[at++]);
      const count = parseInteger(argv[at++]);
      limit = { offset, count };
    } else if (argv[at].isToken('GET') && at + 1 < argv.length) {
      at++;
      getPatterns.push(argv[at++]);
    } else if (argv[at].isToken('ASC')) {
      at++;
      order = 'asc';
    } else if (argv[at].isToken('DESC')) {
      at++;
      order = 'desc';
    } else if (argv[at].isToken('ALPHA')) {
      at++;
      alpha = true;
    } else {
      break;
    }
  }
  if (at < argv.length) throw SYNTAX_ERROR;
  return { key, byPatterns, limit, getPatterns, order, alpha };
}

/** TOUCH, from commands/generic/touch.json. */
export function parseTouchArgs(argv: Argv): TouchArgs {
  const keys = wordsBetween(argv, 1);
  return { keys };
}

/** TTL, from commands/generic/ttl.json. */
export function parseTtlArgs(argv: Argv): TtlArgs {
  const key = argv[1];
  return { key };
}

/** TYPE, from commands/generic/type.json. */
export function parseTypeArgs(argv: Argv): TypeArgs {
  const key = argv[1];
  return { key };
}

/** UNLINK, from commands/generic/unlink.json. */
export function parseUnlinkArgs(argv: Argv): UnlinkArgs {
  const keys = wordsBetween(argv, 1);
  return { keys };
}

/** WAIT, from commands/generic/wait.json. */
export function parseWaitArgs(argv: Argv): WaitArgs {
  const rest = (): WaitRest => {
    const numreplicas = parseInteger(argv[1]);
    const timeout = parseTimeoutMilliseconds(argv[2]);
    return { numreplicas, timeout };
  };
  return { rest };
}

/** WAITAOF, from commands/generic/waitaof.json. */
export function parseWaitaofArgs(argv: Argv): WaitaofArgs {
  const numlocal = Number(within(parseInt64(argv[1]), 0, 1, VALUE_IS_OUT_OF_RANGE_VALUE2));
  const numreplicas = Number(
    within(parseInt64(argv[2], VALUE_IS_OUT_OF_RANGE_MUST), 0, Infinity, VALUE_IS_OUT_OF_RANGE_MUST),
  );
  const timeout = parseTimeoutMilliseconds(argv[3]);
  return { numlocal, numreplicas, timeout };
}
