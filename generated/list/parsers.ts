// Generated from commands/list/ by `make generate`. Do not edit.

import { parseMatchRank } from '../../src/core/arguments/match-rank.ts';
import { parseInt64, parseInteger, within } from '../../src/core/arguments/numbers.ts';
import { parseTimeoutSeconds } from '../../src/core/arguments/timeout.ts';
import { wordsBetween } from '../../src/core/arguments/words.ts';
import type { Argv } from '../../src/core/bytes/bytes.ts';
import { SYNTAX_ERROR, wrongArity } from '../../src/core/resp/errors.ts';
import { ReplyError } from '../../src/core/resp/reply.ts';
import type {
  BlmoveArgs,
  BlmpopArgs,
  BlpopArgs,
  BrpopArgs,
  BrpoplpushArgs,
  LindexArgs,
  LinsertArgs,
  LlenArgs,
  LmoveArgs,
  LmpopArgs,
  LpopArgs,
  LposArgs,
  LpushArgs,
  LpushxArgs,
  LrangeArgs,
  LremArgs,
  LsetArgs,
  LtrimArgs,
  RpopArgs,
  RpoplpushArgs,
  RpushArgs,
  RpushxArgs,
} from './types.ts';

const NUMKEYS_SHOULD_BE_GREATER_THAN_0 = new ReplyError('ERR numkeys should be greater than 0');
const COUNT_SHOULD_BE_GREATER_THAN_0 = new ReplyError('ERR count should be greater than 0');
const VALUE_IS_OUT_OF_RANGE_MUST = new ReplyError('ERR value is out of range, must be positive');
const COUNT_CAN_T_BE_NEGATIVE = new ReplyError("ERR COUNT can't be negative");
const MAXLEN_CAN_T_BE_NEGATIVE = new ReplyError("ERR MAXLEN can't be negative");
const VALUE_IS_OUT_OF_RANGE_VALUE = new ReplyError(
  'ERR value is out of range, value must between -9223372036854775807 and 9223372036854775807',
);

/** BLMOVE, from commands/list/blmove.json. */
export function parseBlmoveArgs(argv: Argv): BlmoveArgs {
  const source = argv[1];
  const destination = argv[2];
  let at = 3;
  let wherefrom: 'left' | 'right';
  if (argv[at].isToken('LEFT')) {
    at++;
    wherefrom = 'left';
  } else if (argv[at].isToken('RIGHT')) {
    at++;
    wherefrom = 'right';
  } else {
    throw SYNTAX_ERROR;
  }
  let whereto: 'left' | 'right';
  if (argv[at].isToken('LEFT')) {
    at++;
    whereto = 'left';
  } else if (argv[at].isToken('RIGHT')) {
    at++;
    whereto = 'right';
  } else {
    throw SYNTAX_ERROR;
  }
  const timeout = parseTimeoutSeconds(argv[at++]);
  return { source, destination, wherefrom, whereto, timeout };
}

/** BLMPOP, from commands/list/blmpop.json. */
export function parseBlmpopArgs(argv: Argv): BlmpopArgs {
  const numkeys = Number(
    within(parseInt64(argv[2], NUMKEYS_SHOULD_BE_GREATER_THAN_0), 1, Infinity, NUMKEYS_SHOULD_BE_GREATER_THAN_0),
  );
  const keysEnd = 3 + numkeys;
  if (keysEnd + 1 > argv.length) throw SYNTAX_ERROR;
  const keys = wordsBetween(argv, 3, keysEnd);
  let at = keysEnd;
  if (at + 1 > argv.length) throw SYNTAX_ERROR;
  let where: 'left' | 'right';
  if (argv[at].isToken('LEFT')) {
    at++;
    where = 'left';
  } else if (argv[at].isToken('RIGHT')) {
    at++;
    where = 'right';
  } else {
    throw SYNTAX_ERROR;
  }
  let count: number | undefined;
  while (at < argv.length) {
    if (argv[at].isToken('COUNT') && at + 1 < argv.length && count === undefined) {
      at++;
      count = Number(
        within(parseInt64(argv[at++], COUNT_SHOULD_BE_GREATER_THAN_0), 1, Infinity, COUNT_SHOULD_BE_GREATER_THAN_0),
      );
    } else {
      break;
    }
  }
  if (at < argv.length) throw SYNTAX_ERROR;
  at = 1;
  const timeout = parseTimeoutSeconds(argv[at++]);
  return { timeout, numkeys, keys, where, count };
}

/** BLPOP, from commands/list/blpop.json. */
export function parseBlpopArgs(argv: Argv): BlpopArgs {
  const keys = wordsBetween(argv, 1, argv.length - 1);
  let at = argv.length - 1;
  const timeout = parseTimeoutSeconds(argv[at++]);
  if (at < argv.length) throw SYNTAX_ERROR;
  return { keys, timeout };
}

/** BRPOP, from commands/list/brpop.json. */
export function parseBrpopArgs(argv: Argv): BrpopArgs {
  const keys = wordsBetween(argv, 1, argv.length - 1);
  let at = argv.length - 1;
  const timeout = parseTimeoutSeconds(argv[at++]);
  if (at < argv.length) throw SYNTAX_ERROR;
  return { keys, timeout };
}

/** BRPOPLPUSH, from commands/list/brpoplpush.json. */
export function parseBrpoplpushArgs(argv: Argv): BrpoplpushArgs {
  const source = argv[1];
  const destination = argv[2];
  const timeout = parseTimeoutSeconds(argv[3]);
  return { source, destination, timeout };
}

/** LINDEX, from commands/list/lindex.json. */
export function parseLindexArgs(argv: Argv): LindexArgs {
  const key = argv[1];
  const indexWord = argv[2];
  const index = () => parseInteger(indexWord);
  return { key, index };
}

/** LINSERT, from commands/list/linsert.json. */
export function parseLinsertArgs(argv: Argv): LinsertArgs {
  const key = argv[1];
  let at = 2;
  let where: 'before' | 'after';
  if (argv[at].isToken('BEFORE')) {
    at++;
    where = 'before';
  } else if (argv[at].isToken('AFTER')) {
    at++;
    where = 'after';
  } else {
    throw SYNTAX_ERROR;
  }
  const pivot = argv[at++];
  const element = argv[at++];
  return { key, where, pivot, element };
}

/** LLEN, from commands/list/llen.json. */
export function parseLlenArgs(argv: Argv): LlenArgs {
  const key = argv[1];
  return { key };
}

/** LMOVE, from commands/list/lmove.json. */
export function parseLmoveArgs(argv: Argv): LmoveArgs {
  const source = argv[1];
  const destination = argv[2];
  let at = 3;
  let wherefrom: 'left' | 'right';
  if (argv[at].isToken('LEFT')) {
    at++;
    wherefrom = 'left';
  } else if (argv[at].isToken('RIGHT')) {
    at++;
    wherefrom = 'right';
  } else {
    throw SYNTAX_ERROR;
  }
  let whereto: 'left' | 'right';
  if (argv[at].isToken('LEFT')) {
    at++;
    whereto = 'left';
  } else if (argv[at].isToken('RIGHT')) {
    at++;
    whereto = 'right';
  } else {
    throw SYNTAX_ERROR;
  }
  return { source, destination, wherefrom, whereto };
}

/** LMPOP, from commands/list/lmpop.json. */
export function parseLmpopArgs(argv: Argv): LmpopArgs {
  const numkeys = Number(
    within(parseInt64(argv[1], NUMKEYS_SHOULD_BE_GREATER_THAN_0), 1, Infinity, NUMKEYS_SHOULD_BE_GREATER_THAN_0),
  );
  const keysEnd = 2 + numkeys;
  if (keysEnd + 1 > argv.length) throw SYNTAX_ERROR;
  const keys = wordsBetween(argv, 2, keysEnd);
  let at = keysEnd;
  if (at + 1 > argv.length) throw SYNTAX_ERROR;
  let where: 'left' | 'right';
  if (argv[at].isToken('LEFT')) {
    at++;
    where = 'left';
  } else if (argv[at].isToken('RIGHT')) {
    at++;
    where = 'right';
  } else {
    throw SYNTAX_ERROR;
  }
  let count: number | undefined;
  while (at < argv.length) {
    if (argv[at].isToken('COUNT') && at + 1 < argv.length && count === undefined) {
      at++;
      count = Number(
        within(parseInt64(argv[at++], COUNT_SHOULD_BE_GREATER_THAN_0), 1, Infinity, COUNT_SHOULD_BE_GREATER_THAN_0),
      );
    } else {
      break;
    }
  }
  if (at < argv.length) throw SYNTAX_ERROR;
  return { numkeys, keys, where, count };
}

/** LPOP, from commands/list/lpop.json. */
export function parseLpopArgs(argv: Argv): LpopArgs {
  if (argv.length > 3) throw wrongArity('lpop');
  const key = argv[1];
  let count: number | undefined;
  let at = 2;
  if (at < argv.length) {
    count = Number(within(parseInt64(argv[at++], VALUE_IS_OUT_OF_RANGE_MUST), 0, Infinity, VALUE_IS_OUT_OF_RANGE_MUST));
  }
  return { key, count };
}

/** LPOS, from commands/list/lpos.json. */
export function parseLposArgs(argv: Argv): LposArgs {
  const key = argv[1];
  const element = argv[2];
  let rank: number | undefined;
  let count: number | undefined;
  let maxlen: number | undefined;
  let at = 3;
  while (at < argv.length) {
    if (argv[at].isToken('RANK') && at + 1 < argv.length) {
      at++;
      rank = parseMatchRank(argv[at++]);
    } else if (argv[at].isToken('COUNT') && at + 1 < argv.length) {
      at++;
      count = Number(within(parseInt64(argv[at++], COUNT_CAN_T_BE_NEGATIVE), 0, Infinity, COUNT_CAN_T_BE_NEGATIVE));
    } else if (argv[at].isToken('MAXLEN') && at + 1 < argv.length) {
      at++;
      maxlen = Number(within(parseInt64(argv[at++], MAXLEN_CAN_T_BE_NEGATIVE), 0, Infinity, MAXLEN_CAN_T_BE_NEGATIVE));
    } else {
      break;
    }
  }
  if (at < argv.length) throw SYNTAX_ERROR;
  return { key, element, rank, count, maxlen };
}

/** LPUSH, from commands/list/lpush.json. */
export function parseLpushArgs(argv: Argv): LpushArgs {
  const key = argv[1];
  const elements = wordsBetween(argv, 2);
  return { key, elements };
}

/** LPUSHX, from commands/list/lpushx.json. */
export function parseLpushxArgs(argv: Argv): LpushxArgs {
  const key = argv[1];
  const elements = wordsBetween(argv, 2);
  return { key, elements };
}

/** LRANGE, from commands/list/lrange.json. */
export function parseLrangeArgs(argv: Argv): LrangeArgs {
  const key = argv[1];
  const start = parseInteger(argv[2]);
  const stop = parseInteger(argv[3]);
  return { key, start, stop };
}

/** LREM, from commands/list/lrem.json. */
export function parseLremArgs(argv: Argv): LremArgs {
  const key = argv[1];
  const count = Number(within(parseInt64(argv[2]), -9223372036854775807n, Infinity, VALUE_IS_OUT_OF_RANGE_VALUE));
  const element = argv[3];
  return { key, count, element };
}

/** LSET, from commands/list/lset.json. */
export function parseLsetArgs(argv: Argv): LsetArgs {
  const key = argv[1];
  const indexWord = argv[2];
  const index = () => parseInteger(indexWord);
  const element = argv[3];
  return { key, index, element };
}

/** LTRIM, from commands/list/ltrim.json. */
export function parseLtrimArgs(argv: Argv): LtrimArgs {
  const key = argv[1];
  const start = parseInteger(argv[2]);
  const stop = parseInteger(argv[3]);
  return { key, start, stop };
}

/** RPOP, from commands/list/rpop.json. */
export function parseRpopArgs(argv: Argv): RpopArgs {
  if (argv.length > 3) throw wrongArity('rpop');
  const key = argv[1];
  let count: number | undefined;
  let at = 2;
  if (at < argv.length) {
    count = Number(within(parseInt64(argv[at++], VALUE_IS_OUT_OF_RANGE_MUST), 0, Infinity, VALUE_IS_OUT_OF_RANGE_MUST));
  }
  return { key, count };
}

/** RPOPLPUSH, from commands/list/rpoplpush.json. */
export function parseRpoplpushArgs(argv: Argv): RpoplpushArgs {
  const source = argv[1];
  const destination = argv[2];
  return { source, destination };
}

/** RPUSH, from commands/list/rpush.json. */
export function parseRpushArgs(argv: Argv): RpushArgs {
  const key = argv[1];
  const elements = wordsBetween(argv, 2);
  return { key, elements };
}

/** RPUSHX, from commands/list/rpushx.json. */
export function parseRpushxArgs(argv: Argv): RpushxArgs {
  const key = argv[1];
  const elements = wordsBetween(argv, 2);
  return { key, elements };
}
