// Generated from commands/stream/ by `make generate`. Do not edit.

import { attempt } from '../../src/core/arguments/attempt.ts';
import { parseInt64, parseInteger, within } from '../../src/core/arguments/numbers.ts';
import {
  type NewStreamId,
  parseNewStreamId,
  parseStreamEnd,
  parseStreamId,
  parseStreamPosition,
  parseStreamStart,
  type StreamId,
} from '../../src/core/arguments/stream-id.ts';
import { parseTimeoutMilliseconds } from '../../src/core/arguments/timeout.ts';
import { wordsBetween } from '../../src/core/arguments/words.ts';
import type { Argv, Bytes } from '../../src/core/bytes/bytes.ts';
import type { Int64 } from '../../src/core/numbers/integer.ts';
import { badSubcommand, echoed, SYNTAX_ERROR, wrongArity } from '../../src/core/resp/errors.ts';
import { ReplyError } from '../../src/core/resp/reply.ts';
import type {
  XackArgs,
  XackRest,
  XaddArgs,
  XautoclaimArgs,
  XautoclaimRest,
  XclaimArgs,
  XclaimRest,
  XdelArgs,
  XdelRest,
  XgroupCreateArgs,
  XgroupCreateconsumerArgs,
  XgroupDelconsumerArgs,
  XgroupDestroyArgs,
  XgroupSetidArgs,
  XinfoConsumersArgs,
  XinfoGroupsArgs,
  XinfoStreamArgs,
  XinfoStreamRest,
  XlenArgs,
  XpendingArgs,
  XrangeArgs,
  XreadArgs,
  XreadgroupArgs,
  XrevrangeArgs,
  XrevrangeRest,
  XsetidArgs,
  XsetidRest,
  XsetidVet,
  XtrimArgs,
} from './types.ts';

const SYNTAX_ERROR_MAXLEN_AND_MINID_OPTIONS = new ReplyError(
  'ERR syntax error, MAXLEN and MINID options at the same time are not compatible',
);
const THE_MAXLEN_ARGUMENT_MUST_BE_0 = new ReplyError('ERR The MAXLEN argument must be >= 0.');
const THE_LIMIT_ARGUMENT_MUST_BE_0 = new ReplyError('ERR The LIMIT argument must be >= 0.');
const SYNTAX_ERROR_LIMIT_CANNOT_BE_USED = new ReplyError(
  'ERR syntax error, LIMIT cannot be used without specifying a trimming strategy',
);
const SYNTAX_ERROR_LIMIT_CANNOT_BE_USED2 = new ReplyError(
  'ERR syntax error, LIMIT cannot be used without the special ~ option',
);
const INVALID_MIN_IDLE_TIME_ARGUMENT_FOR = new ReplyError('ERR Invalid min-idle-time argument for XAUTOCLAIM');
const COUNT_MUST_BE_0 = new ReplyError('ERR COUNT must be > 0');
const INVALID_MIN_IDLE_TIME_ARGUMENT_FOR2 = new ReplyError('ERR Invalid min-idle-time argument for XCLAIM');
const INVALID_IDLE_OPTION_ARGUMENT_FOR_XCLAIM = new ReplyError('ERR Invalid IDLE option argument for XCLAIM');
const INVALID_TIME_OPTION_ARGUMENT_FOR_XCLAIM = new ReplyError('ERR Invalid TIME option argument for XCLAIM');
const INVALID_RETRYCOUNT_OPTION_ARGUMENT_FOR_XCLAIM = new ReplyError(
  'ERR Invalid RETRYCOUNT option argument for XCLAIM',
);
const VALUE_FOR_ENTRIESREAD_MUST_BE_POSITIVE = new ReplyError('ERR value for ENTRIESREAD must be positive or -1');
const THE_GROUP_OPTION_IS_ONLY_SUPPORTED = new ReplyError(
  'ERR The GROUP option is only supported by XREADGROUP. You called XREAD instead.',
);
const THE_NOACK_OPTION_IS_ONLY_SUPPORTED = new ReplyError(
  'ERR The NOACK option is only supported by XREADGROUP. You called XREAD instead.',
);
const UNBALANCED_XREAD_LIST_OF_STREAMS_FOR = new ReplyError(
  "ERR Unbalanced 'xread' list of streams: for each stream key an ID or '$' must be specified.",
);
const UNBALANCED_XREADGROUP_LIST_OF_STREAMS_FOR = new ReplyError(
  "ERR Unbalanced 'xreadgroup' list of streams: for each stream key an ID or '>' must be specified.",
);
const MISSING_GROUP_OPTION_FOR_XREADGROUP = new ReplyError('ERR Missing GROUP option for XREADGROUP');
const ENTRIES_ADDED_MUST_BE_POSITIVE = new ReplyError('ERR entries_added must be positive');
const SYNTAX_ERROR_XTRIM_MUST_BE_CALLED = new ReplyError(
  'ERR syntax error, XTRIM must be called with a trimming strategy',
);

/** XACK, from commands/stream/xack.json. */
export function parseXackArgs(argv: Argv): XackArgs {
  const key = argv[1];
  const group = argv[2];
  const rest = (): XackRest => {
    let at = 3;
    const ids = new Array<StreamId>(argv.length - at);
    for (let index = 0; at < argv.length; index++) {
      ids[index] = parseStreamId(argv[at++]);
    }
    return { ids };
  };
  return { key, group, rest };
}

/** XADD, from commands/stream/xadd.json. */
export function parseXaddArgs(argv: Argv): XaddArgs {
  const key = argv[1];
  let nomkstream = false;
  let trim:
    | (
        | {
            readonly kind: 'maxlen';
            readonly operator: ('equal' | 'approximately') | undefined;
            readonly threshold: number;
          }
        | {
            readonly kind: 'minid';
            readonly operator: ('equal' | 'approximately') | undefined;
            readonly threshold: StreamId;
          }
      )
    | undefined;
  let limit: ({ readonly kind: 'unlimited' } | { readonly kind: 'most'; readonly value: number }) | undefined;
  let at = 2;
  while (at < argv.length) {
    if (argv[at].isToken('NOMKSTREAM')) {
      at++;
      nomkstream = true;
    } else if (argv[at].isToken('MAXLEN') && at + 1 < argv.length) {
      if (!(trim === undefined)) throw SYNTAX_ERROR_MAXLEN_AND_MINID_OPTIONS;
      at++;
      let operator: ('equal' | 'approximately') | undefined;
      while (at + 1 < argv.length) {
        if (argv[at].isToken('=') && operator === undefined) {
          at++;
          operator = 'equal';
        } else if (argv[at].isToken('~') && operator === undefined) {
          at++;
          operator = 'approximately';
        } else {
          break;
        }
      }
      if (at + 1 > argv.length) throw SYNTAX_ERROR;
      const threshold = Number(within(parseInt64(argv[at++]), 0, Infinity, THE_MAXLEN_ARGUMENT_MUST_BE_0));
      trim = { kind: 'maxlen', operator, threshold };
    } else if (argv[at].isToken('MINID') && at + 1 < argv.length) {
      if (!(trim === undefined)) throw SYNTAX_ERROR_MAXLEN_AND_MINID_OPTIONS;
      at++;
      let operator2: ('equal' | 'approximately') | undefined;
      while (at + 1 < argv.length) {
        if (argv[at].isToken('=') && operator2 === undefined) {
          at++;
          operator2 = 'equal';
        } else if (argv[at].isToken('~') && operator2 === undefined) {
          at++;
          operator2 = 'approximately';
        } else {
          break;
        }
      }
      if (at + 1 > argv.length) throw SYNTAX_ERROR;
      const threshold2 = parseStreamId(argv[at++]);
      trim = { kind: 'minid', operator: operator2, threshold: threshold2 };
    } else if (argv[at].isToken('LIMIT') && at + 1 < argv.length) {
      at++;
      let chosen: { readonly kind: 'unlimited' } | { readonly kind: 'most'; readonly value: number };
      if (argv[at].isToken('0')) {
        at++;
        chosen = { kind: 'unlimited' };
      } else {
        chosen = {
          kind: 'most',
          value: Number(within(parseInt64(argv[at++]), 0, Infinity, THE_LIMIT_ARGUMENT_MUST_BE_0)),
        };
      }
      limit = chosen;
    } else {
      break;
    }
  }
  if (at + 1 > argv.length) throw wrongArity('xadd');
  let id: { readonly kind: 'autoId' } | { readonly kind: 'given'; readonly value: NewStreamId };
  if (argv[at].isToken('*')) {
    at++;
    id = { kind: 'autoId' };
  } else {
    id = { kind: 'given', value: parseNewStreamId(argv[at++]) };
  }
  if (limit?.kind === 'most' && trim === undefined) throw SYNTAX_ERROR_LIMIT_CANNOT_BE_USED;
  if (
    limit !== undefined &&
    !(
      (trim?.kind === 'maxlen' && trim.operator === 'approximately') ||
      (trim?.kind === 'minid' && trim.operator === 'approximately')
    )
  )
    throw SYNTAX_ERROR_LIMIT_CANNOT_BE_USED2;
  if (at + 2 > argv.length) throw wrongArity('xadd');
  if ((argv.length - at) % 2 !== 0) throw wrongArity('xadd');
  const fields = new Array<{ readonly field: Bytes; readonly value: Bytes }>((argv.length - at) / 2);
  for (let index = 0; at < argv.length; index++) {
    const field = argv[at++];
    const value = argv[at++];
    fields[index] = { field, value };
  }
  return { key, nomkstream, trim, limit, id, fields };
}

/** XAUTOCLAIM, from commands/stream/xautoclaim.json. */
export function parseXautoclaimArgs(argv: Argv): XautoclaimArgs {
  const key = argv[1];
  const group = argv[2];
  const consumer = argv[3];
  const rest = (): XautoclaimRest => {
    const minIdleTime = parseInteger(argv[4], INVALID_MIN_IDLE_TIME_ARGUMENT_FOR);
    const start = parseStreamStart(argv[5]);
    let count: number | undefined;
    let justid = false;
    let at = 6;
    while (at < argv.length) {
      if (argv[at].isToken('COUNT') && at + 1 < argv.length) {
        at++;
        count = Number(within(parseInt64(argv[at++], COUNT_MUST_BE_0), 1, 576460752303423487n, COUNT_MUST_BE_0));
      } else if (argv[at].isToken('JUSTID')) {
        at++;
        justid = true;
      } else {
        break;
      }
    }
    if (at < argv.length) throw SYNTAX_ERROR;
    return { minIdleTime, start, count, justid };
  };
  return { key, group, consumer, rest };
}

/** XCLAIM, from commands/stream/xclaim.json. */
export function parseXclaimArgs(argv: Argv): XclaimArgs {
  const key = argv[1];
  const group = argv[2];
  const consumer = argv[3];
  const rest = (): XclaimRest => {
    const minIdleTime = parseInteger(argv[4], INVALID_MIN_IDLE_TIME_ARGUMENT_FOR2);
    let at = 5;
    const ids: StreamId[] = [];
    for (; at < argv.length; at++) {
      const element = attempt(() => parseStreamId(argv[at]));
      if (element === undefined) break;
      ids.push(element);
    }
    let delivered:
      | ({ readonly kind: 'idle'; readonly value: number } | { readonly kind: 'time'; readonly value: number })
      | undefined;
    let retrycount: Int64 | undefined;
    let force = false;
    let justid = false;
    let lastid: StreamId | undefined;
    while (at < argv.length) {
      if (argv[at].isToken('IDLE') && at + 1 < argv.length) {
        at++;
        delivered = { kind: 'idle', value: parseInteger(argv[at++], INVALID_IDLE_OPTION_ARGUMENT_FOR_XCLAIM) };
      } else if (argv[at].isToken('TIME') && at + 1 < argv.length) {
        at++;
        delivered = { kind: 'time', value: parseInteger(argv[at++], INVALID_TIME_OPTION_ARGUMENT_FOR_XCLAIM) };
      } else if (argv[at].isToken('RETRYCOUNT') && at + 1 < argv.length) {
        at++;
        retrycount = parseInt64(argv[at++], INVALID_RETRYCOUNT_OPTION_ARGUMENT_FOR_XCLAIM);
      } else if (argv[at].isToken('FORCE')) {
        at++;
        force = true;
      } else if (argv[at].isToken('JUSTID')) {
        at++;
        justid = true;
      } else if (argv[at].isToken('LASTID') && at + 1 < argv.length) {
        at++;
        lastid = parseStreamId(argv[at++]);
      } else {
        break;
      }
    }
    if (at < argv.length) throw new ReplyError(`ERR Unrecognized XCLAIM option '${echoed(argv[at])}'`);
    return { minIdleTime, ids, delivered, retrycount, force, justid, lastid };
  };
  return { key, group, consumer, rest };
}

/** XDEL, from commands/stream/xdel.json. */
export function parseXdelArgs(argv: Argv): XdelArgs {
  const key = argv[1];
  const rest = (): XdelRest => {
    let at = 2;
    const ids = new Array<StreamId>(argv.length - at);
    for (let index = 0; at < argv.length; index++) {
      ids[index] = parseStreamId(argv[at++]);
    }
    return { ids };
  };
  return { key, rest };
}

/** XGROUP CREATE, from commands/stream/xgroup-create.json. */
export function parseXgroupCreateArgs(argv: Argv): XgroupCreateArgs {
  if (argv.length > 8) throw badSubcommand(argv);
  const key = argv[2];
  const group = argv[3];
  let at = 4;
  let position: { readonly kind: 'id'; readonly value: () => StreamId } | { readonly kind: 'newId' };
  if (argv[at].isToken('$')) {
    at++;
    position = { kind: 'newId' };
  } else {
    const idWord = argv[at++];
    position = { kind: 'id', value: () => parseStreamId(idWord) };
  }
  let mkstream = false;
  let entriesRead: Int64 | undefined;
  while (at < argv.length) {
    if (argv[at].isToken('MKSTREAM')) {
      at++;
      mkstream = true;
    } else if (argv[at].isToken('ENTRIESREAD') && at + 1 < argv.length) {
      at++;
      entriesRead = within(parseInt64(argv[at++]), -1, Infinity, VALUE_FOR_ENTRIESREAD_MUST_BE_POSITIVE);
    } else {
      break;
    }
  }
  if (at < argv.length) throw badSubcommand(argv);
  return { key, group, position, mkstream, entriesRead };
}

/** XGROUP CREATECONSUMER, from commands/stream/xgroup-createconsumer.json. */
export function parseXgroupCreateconsumerArgs(argv: Argv): XgroupCreateconsumerArgs {
  const key = argv[2];
  const group = argv[3];
  const consumer = argv[4];
  return { key, group, consumer };
}

/** XGROUP DELCONSUMER, from commands/stream/xgroup-delconsumer.json. */
export function parseXgroupDelconsumerArgs(argv: Argv): XgroupDelconsumerArgs {
  const key = argv[2];
  const group = argv[3];
  const consumer = argv[4];
  return { key, group, consumer };
}

/** XGROUP DESTROY, from commands/stream/xgroup-destroy.json. */
export function parseXgroupDestroyArgs(argv: Argv): XgroupDestroyArgs {
  const key = argv[2];
  const group = argv[3];
  return { key, group };
}

/** XGROUP SETID, from commands/stream/xgroup-setid.json. */
export function parseXgroupSetidArgs(argv: Argv): XgroupSetidArgs {
  if (argv.length > 7) throw badSubcommand(argv);
  const key = argv[2];
  const group = argv[3];
  let at = 4;
  let position: { readonly kind: 'id'; readonly value: () => StreamId } | { readonly kind: 'newId' };
  if (argv[at].isToken('$')) {
    at++;
    position = { kind: 'newId' };
  } else {
    const idWord = argv[at++];
    position = { kind: 'id', value: () => parseStreamPosition(idWord) };
  }
  let entriesRead: Int64 | undefined;
  while (at < argv.length) {
    if (argv[at].isToken('ENTRIESREAD') && at + 1 < argv.length) {
      at++;
      entriesRead = within(parseInt64(argv[at++]), -1, Infinity, VALUE_FOR_ENTRIESREAD_MUST_BE_POSITIVE);
    } else {
      break;
    }
  }
  if (at < argv.length) throw badSubcommand(argv);
  return { key, group, position, entriesRead };
}

/** XINFO CONSUMERS, from commands/stream/xinfo-consumers.json. */
export function parseXinfoConsumersArgs(argv: Argv): XinfoConsumersArgs {
  const key = argv[2];
  const group = argv[3];
  return { key, group };
}

/** XINFO GROUPS, from commands/stream/xinfo-groups.json. */
export function parseXinfoGroupsArgs(argv: Argv): XinfoGroupsArgs {
  const key = argv[2];
  return { key };
}

/** XINFO STREAM, from commands/stream/xinfo-stream.json. */
export function parseXinfoStreamArgs(argv: Argv): XinfoStreamArgs {
  const key = argv[2];
  const rest = (): XinfoStreamRest => {
    let full: { readonly count: (() => number) | undefined } | undefined;
    let at = 3;
    while (at < argv.length) {
      if (argv[at].isToken('FULL') && full === undefined) {
        at++;
        let count: (() => number) | undefined;
        while (at < argv.length) {
          if (argv[at].isToken('COUNT') && at + 1 < argv.length && count === undefined) {
            at++;
            const countWord = argv[at++];
            count = () => parseInteger(countWord);
          } else {
            break;
          }
        }
        full = { count };
      } else {
        break;
      }
    }
    if (at < argv.length) throw badSubcommand(argv);
    return { full };
  };
  return { key, rest };
}

/** XLEN, from commands/stream/xlen.json. */
export function parseXlenArgs(argv: Argv): XlenArgs {
  const key = argv[1];
  return { key };
}

/** XPENDING, from commands/stream/xpending.json. */
export function parseXpendingArgs(argv: Argv): XpendingArgs {
  if (argv.length > 9) throw SYNTAX_ERROR;
  const key = argv[1];
  const group = argv[2];
  let filters:
    | {
        readonly minIdleTime: number | undefined;
        readonly start: () => StreamId;
        readonly end: () => StreamId;
        readonly count: number;
        readonly consumer: Bytes | undefined;
        readonly ignored: Bytes | undefined;
        readonly alsoIgnored: Bytes | undefined;
      }
    | undefined;
  let at = 3;
  if (at < argv.length) {
    if (at + 3 > argv.length) throw SYNTAX_ERROR;
    let minIdleTime: number | undefined;
    while (at < argv.length) {
      if (argv[at].isToken('IDLE') && at + 1 < argv.length && minIdleTime === undefined) {
        at++;
        minIdleTime = parseInteger(argv[at++]);
      } else {
        break;
      }
    }
    if (at + 1 > argv.length) throw SYNTAX_ERROR;
    const startWord = argv[at++];
    const start = () => parseStreamStart(startWord);
    if (at + 1 > argv.length) throw SYNTAX_ERROR;
    const endWord = argv[at++];
    const end = () => parseStreamEnd(endWord);
    if (at + 1 > argv.length) throw SYNTAX_ERROR;
    const count = parseInteger(argv[at++]);
    let consumer: Bytes | undefined;
    if (at < argv.length) {
      consumer = argv[at++];
    }
    let ignored: Bytes | undefined;
    if (at < argv.length) {
      ignored = argv[at++];
    }
    let alsoIgnored: Bytes | undefined;
    if (at < argv.length) {
      alsoIgnored = argv[at++];
    }
    filters = { minIdleTime, start, end, count, consumer, ignored, alsoIgnored };
  }
  if (at < argv.length) throw SYNTAX_ERROR;
  return { key, group, filters };
}

/** XRANGE, from commands/stream/xrange.json. */
export function parseXrangeArgs(argv: Argv): XrangeArgs {
  const key = argv[1];
  const start = parseStreamStart(argv[2]);
  const end = parseStreamEnd(argv[3]);
  let count: number | undefined;
  let at = 4;
  while (at < argv.length) {
    if (argv[at].isToken('COUNT') && at + 1 < argv.length) {
      at++;
      count = parseInteger(argv[at++]);
    } else {
      break;
    }
  }
  if (at < argv.length) throw SYNTAX_ERROR;
  return { key, start, end, count };
}

/** XREAD, from commands/stream/xread.json. */
export function parseXreadArgs(argv: Argv): XreadArgs {
  let count: number | undefined;
  const reader: { readonly group: Bytes; readonly consumer: Bytes } | undefined = undefined;
  const noack: boolean = false;
  let block: number | undefined;
  let at = 1;
  while (at < argv.length) {
    if (argv[at].isToken('COUNT') && at + 1 < argv.length) {
      at++;
      count = parseInteger(argv[at++]);
    } else if (argv[at].isToken('GROUP') && at + 2 < argv.length) {
      throw THE_GROUP_OPTION_IS_ONLY_SUPPORTED;
    } else if (argv[at].isToken('NOACK')) {
      throw THE_NOACK_OPTION_IS_ONLY_SUPPORTED;
    } else if (argv[at].isToken('BLOCK') && at + 1 < argv.length) {
      at++;
      block = parseTimeoutMilliseconds(argv[at++]);
    } else {
      break;
    }
  }
  if (at + 1 > argv.length) throw SYNTAX_ERROR;
  if (!argv[at].isToken('STREAMS')) throw SYNTAX_ERROR;
  at++;
  if (at + 1 > argv.length) throw SYNTAX_ERROR;
  if ((argv.length - at) % 2 !== 0) throw UNBALANCED_XREAD_LIST_OF_STREAMS_FOR;
  const middle = (at + argv.length) / 2;
  const keys = wordsBetween(argv, at, middle);
  at = middle;
  const ids = wordsBetween(argv, at);
  at = argv.length;
  const streams = { keys, ids };
  return { count, reader, noack, block, streams };
}

/** XREADGROUP, from commands/stream/xreadgroup.json. */
export function parseXreadgroupArgs(argv: Argv): XreadgroupArgs {
  let reader: { readonly group: Bytes; readonly consumer: Bytes } | undefined;
  let count: number | undefined;
  let block: number | undefined;
  let noack = false;
  let at = 1;
  while (at < argv.length) {
    if (argv[at].isToken('GROUP') && at + 2 < argv.length) {
      at++;
      const group = argv[at++];
      const consumer = argv[at++];
      reader = { group, consumer };
    } else if (argv[at].isToken('COUNT') && at + 1 < argv.length) {
      at++;
      count = parseInteger(argv[at++]);
    } else if (argv[at].isToken('BLOCK') && at + 1 < argv.length) {
      at++;
      block = parseTimeoutMilliseconds(argv[at++]);
    } else if (argv[at].isToken('NOACK')) {
      at++;
      noack = true;
    } else {
      break;
    }
  }
  if (at + 1 > argv.length) throw SYNTAX_ERROR;
  if (!argv[at].isToken('STREAMS')) throw SYNTAX_ERROR;
  at++;
  if (at + 1 > argv.length) throw SYNTAX_ERROR;
  if ((argv.length - at) % 2 !== 0) throw UNBALANCED_XREADGROUP_LIST_OF_STREAMS_FOR;
  const middle = (at + argv.length) / 2;
  const keys = wordsBetween(argv, at, middle);
  at = middle;
  const ids = wordsBetween(argv, at);
  at = argv.length;
  const streams = { keys, ids };
  if (reader === undefined) throw MISSING_GROUP_OPTION_FOR_XREADGROUP;
  return { reader, count, block, noack, streams };
}

/** XREVRANGE, from commands/stream/xrevrange.json. */
export function parseXrevrangeArgs(argv: Argv): XrevrangeArgs {
  const key = argv[1];
  const start = parseStreamStart(argv[3]);
  const end = parseStreamEnd(argv[2]);
  const rest = (): XrevrangeRest => {
    let count: number | undefined;
    let at = 4;
    while (at < argv.length) {
      if (argv[at].isToken('COUNT') && at + 1 < argv.length) {
        at++;
        count = parseInteger(argv[at++]);
      } else {
        break;
      }
    }
    if (at < argv.length) throw SYNTAX_ERROR;
    return { count };
  };
  return { key, end, start, rest };
}

/** XSETID, from commands/stream/xsetid.json. */
export function parseXsetidArgs(argv: Argv): XsetidArgs {
  const key = argv[1];
  const lastId = parseStreamId(argv[2]);
  const rest = (vet: XsetidVet): XsetidRest => {
    let entriesAdded: Int64 | undefined;
    let maxDeletedId: StreamId | undefined;
    let at = 3;
    while (at < argv.length) {
      if (argv[at].isToken('ENTRIESADDED') && at + 1 < argv.length) {
        at++;
        entriesAdded = within(parseInt64(argv[at++]), 0, Infinity, ENTRIES_ADDED_MUST_BE_POSITIVE);
      } else if (argv[at].isToken('MAXDELETEDID') && at + 1 < argv.length) {
        at++;
        const maxDeletedId2 = parseStreamId(argv[at++]);
        vet.maxDeletedId(maxDeletedId2);
        maxDeletedId = maxDeletedId2;
      } else {
        break;
      }
    }
    if (at < argv.length) throw SYNTAX_ERROR;
    return { entriesAdded, maxDeletedId };
  };
  return { key, lastId, rest };
}

/** XTRIM, from commands/stream/xtrim.json. */
export function parseXtrimArgs(argv: Argv): XtrimArgs {
  const key = argv[1];
  let trim:
    | (
        | {
            readonly kind: 'maxlen';
            readonly operator: ('equal' | 'approximately') | undefined;
            readonly threshold: number;
          }
        | {
            readonly kind: 'minid';
            readonly operator: ('equal' | 'approximately') | undefined;
            readonly threshold: StreamId;
          }
      )
    | undefined;
  let limit: ({ readonly kind: 'unlimited' } | { readonly kind: 'most'; readonly value: number }) | undefined;
  let at = 2;
  while (at < argv.length) {
    if (argv[at].isToken('MAXLEN') && at + 1 < argv.length) {
      if (!(trim === undefined)) throw SYNTAX_ERROR_MAXLEN_AND_MINID_OPTIONS;
      at++;
      let operator: ('equal' | 'approximately') | undefined;
      while (at + 1 < argv.length) {
        if (argv[at].isToken('=') && operator === undefined) {
          at++;
          operator = 'equal';
        } else if (argv[at].isToken('~') && operator === undefined) {
          at++;
          operator = 'approximately';
        } else {
          break;
        }
      }
      if (at + 1 > argv.length) throw SYNTAX_ERROR;
      const threshold = Number(within(parseInt64(argv[at++]), 0, Infinity, THE_MAXLEN_ARGUMENT_MUST_BE_0));
      trim = { kind: 'maxlen', operator, threshold };
    } else if (argv[at].isToken('MINID') && at + 1 < argv.length) {
      if (!(trim === undefined)) throw SYNTAX_ERROR_MAXLEN_AND_MINID_OPTIONS;
      at++;
      let operator2: ('equal' | 'approximately') | undefined;
      while (at + 1 < argv.length) {
        if (argv[at].isToken('=') && operator2 === undefined) {
          at++;
          operator2 = 'equal';
        } else if (argv[at].isToken('~') && operator2 === undefined) {
          at++;
          operator2 = 'approximately';
        } else {
          break;
        }
      }
      if (at + 1 > argv.length) throw SYNTAX_ERROR;
      const threshold2 = parseStreamId(argv[at++]);
      trim = { kind: 'minid', operator: operator2, threshold: threshold2 };
    } else if (argv[at].isToken('LIMIT') && at + 1 < argv.length) {
      at++;
      let chosen: { readonly kind: 'unlimited' } | { readonly kind: 'most'; readonly value: number };
      if (argv[at].isToken('0')) {
        at++;
        chosen = { kind: 'unlimited' };
      } else {
        chosen = {
          kind: 'most',
          value: Number(within(parseInt64(argv[at++]), 0, Infinity, THE_LIMIT_ARGUMENT_MUST_BE_0)),
        };
      }
      limit = chosen;
    } else {
      break;
    }
  }
  if (at < argv.length) throw SYNTAX_ERROR;
  if (limit?.kind === 'most' && trim === undefined) throw SYNTAX_ERROR_LIMIT_CANNOT_BE_USED;
  if (trim === undefined) throw SYNTAX_ERROR_XTRIM_MUST_BE_CALLED;
  if (
    limit !== undefined &&
    !(
      (trim?.kind === 'maxlen' && trim.operator === 'approximately') ||
      (trim?.kind === 'minid' && trim.operator === 'approximately')
    )
  )
    throw SYNTAX_ERROR_LIMIT_CANNOT_BE_USED2;
  return { key, trim, limit };
}
