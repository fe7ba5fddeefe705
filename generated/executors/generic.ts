// Generated from commands/ by `make generate`. Do not edit.

import type { Executor } from '../../src/core/engine/commands/context.ts';
import type { ServicesOf } from '../../src/core/engine/commands/handler.ts';
import {
  expire,
  expireat,
  expiretime,
  persist,
  pexpire,
  pexpireat,
  pexpiretime,
  pttl,
  ttl,
} from '../../src/core/handlers/generic/expiry.ts';
import { del, exists, keys, randomkey, scan, touch, type, unlink } from '../../src/core/handlers/generic/keys.ts';
import { objectEncoding, objectFreq, objectIdletime, objectRefcount } from '../../src/core/handlers/generic/object.ts';
import { sort, sortRo } from '../../src/core/handlers/generic/sort.ts';
import { copy, move, rename, renamenx } from '../../src/core/handlers/generic/transfer.ts';
import {
  parseCopyArgs,
  parseDelArgs,
  parseExistsArgs,
  parseExpireArgs,
  parseExpireatArgs,
  parseExpiretimeArgs,
  parseKeysArgs,
  parseMoveArgs,
  parseObjectEncodingArgs,
  parseObjectFreqArgs,
  parseObjectIdletimeArgs,
  parseObjectRefcountArgs,
  parsePersistArgs,
  parsePexpireArgs,
  parsePexpireatArgs,
  parsePexpiretimeArgs,
  parsePttlArgs,
  parseRandomkeyArgs,
  parseRenameArgs,
  parseRenamenxArgs,
  parseScanArgs,
  parseSortArgs,
  parseSortRoArgs,
  parseTouchArgs,
  parseTtlArgs,
  parseTypeArgs,
  parseUnlinkArgs,
} from '../generic/parsers.ts';

export type Services = ServicesOf<
  | typeof copy
  | typeof del
  | typeof exists
  | typeof expire
  | typeof expireat
  | typeof expiretime
  | typeof keys
  | typeof move
  | typeof objectEncoding
  | typeof objectFreq
  | typeof objectIdletime
  | typeof objectRefcount
  | typeof persist
  | typeof pexpire
  | typeof pexpireat
  | typeof pexpiretime
  | typeof pttl
  | typeof randomkey
  | typeof rename
  | typeof renamenx
  | typeof scan
  | typeof sort
  | typeof sortRo
  | typeof touch
  | typeof ttl
  | typeof type
  | typeof unlink
>;

/** Each command has a function of its own, so that its parser and its handler can be inlined into it. */
export function executors(services: Services): Record<string, Executor> {
  return {
    copy: (context, argv) => copy(context, parseCopyArgs(argv), services),
    del: (context, argv) => del(context, parseDelArgs(argv), services),
    exists: (context, argv) => exists(context, parseExistsArgs(argv), services),
    expire: (context, argv) => expire(context, parseExpireArgs(argv), services),
    expireat: (context, argv) => expireat(context, parseExpireatArgs(argv), services),
    expiretime: (context, argv) => expiretime(context, parseExpiretimeArgs(argv), services),
    keys: (context, argv) => keys(context, parseKeysArgs(argv), services),
    move: (context, argv) => move(context, parseMoveArgs(argv), services),
    'object|encoding': (context, argv) => objectEncoding(context, parseObjectEncodingArgs(argv), services),
    'object|freq': (context, argv) => objectFreq(context, parseObjectFreqArgs(argv), services),
    'object|idletime': (context, argv) => objectIdletime(context, parseObjectIdletimeArgs(argv), services),
    'object|refcount': (context, argv) => objectRefcount(context, parseObjectRefcountArgs(argv), services),
    persist: (context, argv) => persist(context, parsePersistArgs(argv), services),
    pexpire: (context, argv) => pexpire(context, parsePexpireArgs(argv), services),
    pexpireat: (context, argv) => pexpireat(context, parsePexpireatArgs(argv), services),
    pexpiretime: (context, argv) => pexpiretime(context, parsePexpiretimeArgs(argv), services),
    pttl: (context, argv) => pttl(context, parsePttlArgs(argv), services),
    randomkey: (context, argv) => randomkey(context, parseRandomkeyArgs(argv), services),
    rename: (context, argv) => rename(context, parseRenameArgs(argv), services),
    renamenx: (context, argv) => renamenx(context, parseRenamenxArgs(argv), services),
    scan: (context, argv) => scan(context, parseScanArgs(argv), services),
    sort: (context, argv) => sort(context, parseSortArgs(argv), services),
    sort_ro: (context, argv) => sortRo(context, parseSortRoArgs(argv), services),
    touch: (context, argv) => touch(context, parseTouchArgs(argv), services),
    ttl: (context, argv) => ttl(context, parseTtlArgs(argv), services),
    type: (context, argv) => type(context, parseTypeArgs(argv), services),
    unlink: (context, argv) => unlink(context, parseUnlinkArgs(argv), services),
  };
}
