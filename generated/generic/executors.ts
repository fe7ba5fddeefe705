// Generated from commands/generic/ by `make generate`. Do not edit.

import type { Executor } from '../../src/engine/context.ts';
import * as handlers from '../../src/handlers/generic/index.ts';
import type { Handler } from '../../src/handlers/handler.ts';
import type { Services } from '../../src/handlers/services.ts';
import { Status } from '../../src/resp/reply.ts';
import {
  parseCopyArgs,
  parseDelArgs,
  parseDumpArgs,
  parseExistsArgs,
  parseExpireArgs,
  parseExpireatArgs,
  parseExpiretimeArgs,
  parseKeysArgs,
  parseMigrateArgs,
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
  parseRestoreArgs,
  parseScanArgs,
  parseSortArgs,
  parseSortRoArgs,
  parseTouchArgs,
  parseTtlArgs,
  parseTypeArgs,
  parseUnlinkArgs,
  parseWaitArgs,
  parseWaitaofArgs,
} from './parsers.ts';

const objectHelp = (): Status[] =>
  [
    'OBJECT <subcommand> [<arg> [value] [opt] ...]. Subcommands are:',
    'ENCODING <key>',
    '    Names the representation that Redis would keep the value in.',
    'FREQ <key>',
    '    Gives the logarithmic use count of a key, under an LFU policy.',
    'IDLETIME <key>',
    '    Gives the seconds since a key was last used.',
    'REFCOUNT <key>',
    '    Gives the number of keys that share the value, which is always one here.',
    'HELP',
    '    Lists the subcommands.',
  ].map((line) => new Status(line));

/** Each command has a function of its own, so that its parser and its handler can be inlined into it. */
export function executors(services: Services): Record<string, Executor> {
  return {
    copy: (context, argv) => (handlers.copy satisfies Handler<'copy'>)(context, parseCopyArgs(argv), services),
    del: (context, argv) => (handlers.del satisfies Handler<'del'>)(context, parseDelArgs(argv), services),
    dump: (context, argv) => (handlers.dump satisfies Handler<'dump'>)(context, parseDumpArgs(argv), services),
    exists: (context, argv) => (handlers.exists satisfies Handler<'exists'>)(context, parseExistsArgs(argv), services),
    expire: (context, argv) => (handlers.expire satisfies Handler<'expire'>)(context, parseExpireArgs(argv), services),
    expireat: (context, argv) =>
      (handlers.expireat satisfies Handler<'expireat'>)(context, parseExpireatArgs(argv), services),
    expiretime: (context, argv) =>
      (handlers.expiretime satisfies Handler<'expiretime'>)(context, parseExpiretimeArgs(argv), services),
    keys: (context, argv) => (handlers.keys satisfies Handler<'keys'>)(context, parseKeysArgs(argv), services),
    migrate: (context, argv) =>
      (handlers.migrate satisfies Handler<'migrate'>)(context, parseMigrateArgs(argv), services),
    move: (context, argv) => (handlers.move satisfies Handler<'move'>)(context, parseMoveArgs(argv), services),
    'object|encoding': (context, argv) =>
      (handlers.objectEncoding satisfies Handler<'object|encoding'>)(context, parseObjectEncodingArgs(argv), services),
    'object|freq': (context, argv) =>
      (handlers.objectFreq satisfies Handler<'object|freq'>)(context, parseObjectFreqArgs(argv), services),
    'object|idletime': (context, argv) =>
      (handlers.objectIdletime satisfies Handler<'object|idletime'>)(context, parseObjectIdletimeArgs(argv), services),
    'object|refcount': (context, argv) =>
      (handlers.objectRefcount satisfies Handler<'object|refcount'>)(context, parseObjectRefcountArgs(argv), services),
    persist: (context, argv) =>
      (handlers.persist satisfies Handler<'persist'>)(context, parsePersistArgs(argv), services),
    pexpire: (context, argv) =>
      (handlers.pexpire satisfies Handler<'pexpire'>)(context, parsePexpireArgs(argv), services),
    pexpireat: (context, argv) =>
      (handlers.pexpireat satisfies Handler<'pexpireat'>)(context, parsePexpireatArgs(argv), services),
    pexpiretime: (context, argv) =>
      (handlers.pexpiretime satisfies Handler<'pexpiretime'>)(context, parsePexpiretimeArgs(argv), services),
    pttl: (context, argv) => (handlers.pttl satisfies Handler<'pttl'>)(context, parsePttlArgs(argv), services),
    randomkey: (context, argv) =>
      (handlers.randomkey satisfies Handler<'randomkey'>)(context, parseRandomkeyArgs(argv), services),
    rename: (context, argv) => (handlers.rename satisfies Handler<'rename'>)(context, parseRenameArgs(argv), services),
    renamenx: (context, argv) =>
      (handlers.renamenx satisfies Handler<'renamenx'>)(context, parseRenamenxArgs(argv), services),
    restore: (context, argv) =>
      (handlers.restore satisfies Handler<'restore'>)(context, parseRestoreArgs(argv), services),
    scan: (context, argv) => (handlers.scan satisfies Handler<'scan'>)(context, parseScanArgs(argv), services),
    sort: (context, argv) => (handlers.sort satisfies Handler<'sort'>)(context, parseSortArgs(argv), services),
    sort_ro: (context, argv) =>
      (handlers.sortRo satisfies Handler<'sort_ro'>)(context, parseSortRoArgs(argv), services),
    touch: (context, argv) => (handlers.touch satisfies Handler<'touch'>)(context, parseTouchArgs(argv), services),
    ttl: (context, argv) => (handlers.ttl satisfies Handler<'ttl'>)(context, parseTtlArgs(argv), services),
    type: (context, argv) => (handlers.type satisfies Handler<'type'>)(context, parseTypeArgs(argv), services),
    unlink: (context, argv) => (handlers.unlink satisfies Handler<'unlink'>)(context, parseUnlinkArgs(argv), services),
    wait: (context, argv) => (handlers.wait satisfies Handler<'wait'>)(context, parseWaitArgs(argv), services),
    waitaof: (context, argv) =>
      (handlers.waitaof satisfies Handler<'waitaof'>)(context, parseWaitaofArgs(argv), services),
    'object|help': objectHelp,
  };
}
