// Generated from commands/sorted-set/ by `make generate`. Do not edit.

import { parseLexBound, parseScoreBound } from '../../src/core/arguments/bounds.ts';
import { parseDouble, parseInt64, parseInteger, within } from '../../src/core/arguments/numbers.ts';
import { parseTimeoutSeconds } from '../../src/core/arguments/timeout.ts';
import { parseCursor } from '../../src/core/arguments/unsigned.ts';
import { wordsBetween } from '../../src/core/arguments/words.ts';
import type { Argv, Bytes } from '../../src/core/bytes/bytes.ts';
import type { Int64 } from '../../src/core/numbers/integer.ts';
import { SYNTAX_ERROR, wrongArity } from '../../src/core/resp/errors.ts';
import { ReplyError } from '../../src/core/resp/reply.ts';
import type {
  BzmpopArgs,
  BzpopmaxArgs,
  BzpopminArgs,
  ZaddArgs,
  ZcardArgs,
  ZcountArgs,
  ZdiffArgs,
  ZdiffRest,
  ZdiffstoreArgs,
  ZdiffstoreRest,
  ZincrbyArgs,
  ZinterArgs,
  ZintercardArgs,
  ZintercardRest,
  ZinterRest,
  ZinterstoreArgs,
  ZinterstoreRest,
  ZlexcountArgs,
  ZmpopArgs,
  ZmscoreArgs,
  ZpopmaxArgs,
  ZpopminArgs,
  ZrandmemberArgs,
  ZrangeArgs,
  ZrangebylexArgs,
  ZrangebyscoreArgs,
  ZrangestoreArgs,
  ZrankArgs,
  ZremArgs,
  ZremrangebylexArgs,
  ZremrangebyrankArgs,
  ZremrangebyscoreArgs,
  ZrevrangeArgs,
  ZrevrangebylexArgs,
  ZrevrangebyscoreArgs,
  ZrevrankArgs,
  ZscanArgs,
  ZscanRest,
  ZscoreArgs,
  ZunionArgs,
  ZunionRest,
  ZunionstoreArgs,
  ZunionstoreRest,
} from './types.ts';

const NUMKEYS_SHOULD_BE_GREATER_THAN_0 = new ReplyError('ERR numkeys should be greater than 0');
const COUNT_SHOULD_BE_GREATER_THAN_0 = new ReplyError('ERR count should be greater than 0');
const XX_AND_NX_OPTIONS_AT_THE = new ReplyError('ERR XX and NX options at the same time are not compatible');
const GT_LT_AND_OR_NX_OPTIONS = new ReplyError('ERR GT, LT, and/or NX options at the same time are not compatible');
const INCR_OPTION_SUPPORTS_A_SINGLE_INCREMENT = new ReplyError(
  'ERR INCR option supports a single increment-element pair',
);
const AT_LEAST_1_INPUT_KEY_IS = new ReplyError("ERR at least 1 input key is needed for 'zdiff' command");
const AT_LEAST_1_INPUT_KEY_IS2 = new ReplyError("ERR at least 1 input key is needed for 'zdiffstore' command");
const AT_LEAST_1_INPUT_KEY_IS3 = new ReplyError("ERR at least 1 input key is needed for 'zinter' command");
const WEIGHT_VALUE_IS_NOT_A_FLOAT = new ReplyError('ERR weight value is not a float');
const AT_LEAST_1_INPUT_KEY_IS4 = new ReplyError("ERR at least 1 input key is needed for 'zintercard' command");
const LIMIT_CAN_T_BE_NEGATIVE = new ReplyError("ERR LIMIT can't be negative");
const AT_LEAST_1_INPUT_KEY_IS5 = new ReplyError("ERR at least 1 input key is needed for 'zinterstore' command");
const VALUE_IS_OUT_OF_RANGE_MUST = new ReplyError('ERR value is out of range, must be positive');
const VALUE_IS_OUT_OF_RANGE_VALUE = new ReplyError(
  'ERR value is out of range, value must between -9223372036854775807 and 9223372036854775807',
);
const SYNTAX_ERROR_WITHSCORES_NOT_SUPPORTED_IN = new ReplyError(
  'ERR syntax error, WITHSCORES not supported in combination with BYLEX',
);
const NOVALUES_OPTION_CAN_ONLY_BE_USED = new ReplyError('ERR NOVALUES option can only be used in HSCAN');
const AT_LEAST_1_INPUT_KEY_IS6 = new ReplyError("ERR at least 1 input key is needed for 'zunion' command");
const AT_LEAST_1_INPUT_KEY_IS7 = new ReplyError("ERR at least 1 input key is needed for 'zunionstore' command");

/** BZMPOP, from commands/sorted-set/bzmpop.json. */
export function parseBzmpopArgs(argv: Argv): BzmpopArgs {
  const numkeys = Number(
    within(parseInt64(argv[2], NUMKEYS_SHOULD_BE_GREATER_THAN_0), 1, Infinity, NUMKEYS_SHOULD_BE_GREATER_THAN_0),
  );
  const keysEnd = 3 + numkeys;
  if (keysEnd + 1 > argv.length) throw SYNTAX_ERROR;
  const keys = wordsBetween(argv, 3, keysEnd);
  let at = keysEnd;
  if (at + 1 > argv.length) throw SYNTAX_ERROR;
  let where: 'min' | 'max';
  if (argv[at].isToken('MIN')) {
    at++;
    where = 'min';
  } else if (argv[at].isToken('MAX')) {
    at++;
    where = 'max';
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

/** BZPOPMAX, from commands/sorted-set/bzpopmax.json. */
export function parseBzpopmaxArgs(argv: Argv): BzpopmaxArgs {
  const keys = wordsBetween(argv, 1, argv.length - 1);
  let at = argv.length - 1;
  const timeout = parseTimeoutSeconds(argv[at++]);
  if (at < argv.length) throw SYNTAX_ERROR;
  return { keys, timeout };
}

/** BZPOPMIN, from commands/sorted-set/bzpopmin.json. */
export function parseBzpopminArgs(argv: Argv): BzpopminArgs {
  const keys = wordsBetween(argv, 1, argv.length - 1);
  let at = argv.length - 1;
  const timeout = parseTimeoutSeconds(argv[at++]);
  if (at < argv.length) throw SYNTAX_ERROR;
  return { keys, timeout };
}

/** ZADD, from commands/sorted-set/zadd.json. */
export function parseZaddArgs(argv: Argv): ZaddArgs {
  const key = argv[1];
  let nx = false;
  let xx = false;
  let gt = false;
  let lt = false;
  let change = false;
  let increment = false;
  let at = 2;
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
    } else if (argv[at].isToken('CH')) {
      at++;
      change = true;
    } else if (argv[at].isToken('INCR')) {
      at++;
      increment = true;
    } else {
      break;
    }
  }
  const membersStart = at;
  if (at + 2 > argv.length) throw SYNTAX_ERROR;
  if ((argv.length - at) % 2 !== 0) throw SYNTAX_ERROR;
  at = argv.length;
  if (nx && xx) throw XX_AND_NX_OPTIONS_AT_THE;
  if (nx && (gt || lt)) throw GT_LT_AND_OR_NX_OPTIONS;
  if (gt && lt) throw GT_LT_AND_OR_NX_OPTIONS;
  if (increment && (argv.length - membersStart) / 2 > 1) throw INCR_OPTION_SUPPORTS_A_SINGLE_INCREMENT;
  at = membersStart;
  const members = new Array<{ readonly score: number; readonly member: Bytes }>((argv.length - at) / 2);
  for (let index = 0; at < argv.length; index++) {
    const score = parseDouble(argv[at++]);
    const member = argv[at++];
    members[index] = { score, member };
  }
  return { key, nx, xx, gt, lt, change, increment, members };
}

/** ZCARD, from commands/sorted-set/zcard.json. */
export function parseZcardArgs(argv: Argv): ZcardArgs {
  const key = argv[1];
  return { key };
}

/** ZCOUNT, from commands/sorted-set/zcount.json. */
export function parseZcountArgs(argv: Argv): ZcountArgs {
  const key = argv[1];
  const min = parseScoreBound(argv[2]);
  const max = parseScoreBound(argv[3]);
  return { key, min, max };
}

/** ZDIFF, from commands/sorted-set/zdiff.json. */
export function parseZdiffArgs(argv: Argv): ZdiffArgs {
  const numkeys = Number(within(parseInt64(argv[1]), 1, Infinity, AT_LEAST_1_INPUT_KEY_IS));
  const keysEnd = 2 + numkeys;
  if (keysEnd > argv.length) throw SYNTAX_ERROR;
  const keys = wordsBetween(argv, 2, keysEnd);
  const at = keysEnd;
  const restStart = at;
  const rest = (): ZdiffRest => {
    let at = restStart;
    let withscores = false;
    while (at < argv.length) {
      if (argv[at].isToken('WITHSCORES')) {
        at++;
        withscores = true;
      } else {
        break;
      }
    }
    if (at < argv.length) throw SYNTAX_ERROR;
    return { withscores };
  };
  return { numkeys, keys, rest };
}

/** ZDIFFSTORE, from commands/sorted-set/zdiffstore.json. */
export function parseZdiffstoreArgs(argv: Argv): ZdiffstoreArgs {
  const destination = argv[1];
  const numkeys = Number(within(parseInt64(argv[2]), 1, Infinity, AT_LEAST_1_INPUT_KEY_IS2));
  const keysEnd = 3 + numkeys;
  if (keysEnd > argv.length) throw SYNTAX_ERROR;
  const keys = wordsBetween(argv, 3, keysEnd);
  const at = keysEnd;
  const restStart = at;
  const rest = (): ZdiffstoreRest => {
    let at = restStart;
    const surplus = wordsBetween(argv, at);
    at = argv.length;
    if (surplus.length > 0) throw SYNTAX_ERROR;
    return { surplus };
  };
  return { destination, numkeys, keys, rest };
}

/** ZINCRBY, from commands/sorted-set/zincrby.json. */
export function parseZincrbyArgs(argv: Argv): ZincrbyArgs {
  const key = argv[1];
  const increment = parseDouble(argv[2]);
  const member = argv[3];
  return { key, increment, member };
}

/** ZINTER, from commands/sorted-set/zinter.json. */
export function parseZinterArgs(argv: Argv): ZinterArgs {
  const numkeys = Number(within(parseInt64(argv[1]), 1, Infinity, AT_LEAST_1_INPUT_KEY_IS3));
  const keysEnd = 2 + numkeys;
  if (keysEnd > argv.length) throw SYNTAX_ERROR;
  const keys = wordsBetween(argv, 2, keysEnd);
  const at = keysEnd;
  const restStart = at;
  const rest = (): ZinterRest => {
    let at = restStart;
    let weights: readonly number[] = [];
    let aggregate: ('sum' | 'min' | 'max') | undefined;
    let withscores = false;
    while (at < argv.length) {
      if (argv[at].isToken('WEIGHTS') && at + 1 < argv.length) {
        at++;
        const weightsEnd = at + numkeys;
        if (weightsEnd > argv.length) throw SYNTAX_ERROR;
        const elements = new Array<number>(weightsEnd - at);
        for (let index = 0; at < weightsEnd; index++) {
          elements[index] = parseDouble(argv[at++], WEIGHT_VALUE_IS_NOT_A_FLOAT);
        }
        weights = elements;
      } else if (argv[at].isToken('AGGREGATE') && at + 1 < argv.length) {
        at++;
        let chosen: 'sum' | 'min' | 'max';
        if (argv[at].isToken('SUM')) {
          at++;
          chosen = 'sum';
        } else if (argv[at].isToken('MIN')) {
          at++;
          chosen = 'min';
        } else if (argv[at].isToken('MAX')) {
          at++;
          chosen = 'max';
        } else {
          throw SYNTAX_ERROR;
        }
        aggregate = chosen;
      } else if (argv[at].isToken('WITHSCORES')) {
        at++;
        withscores = true;
      } else {
        break;
      }
    }
    if (at < argv.length) throw SYNTAX_ERROR;
    return { weights, aggregate, withscores };
  };
  return { numkeys, keys, rest };
}

/** ZINTERCARD, from commands/sorted-set/zintercard.json. */
export function parseZintercardArgs(argv: Argv): ZintercardArgs {
  const numkeys = Number(within(parseInt64(argv[1]), 1, Infinity, AT_LEAST_1_INPUT_KEY_IS4));
  const keysEnd = 2 + numkeys;
  if (keysEnd > argv.length) throw SYNTAX_ERROR;
  const keys = wordsBetween(argv, 2, keysEnd);
  const at = keysEnd;
  const restStart = at;
  const rest = (): ZintercardRest => {
    let at = restStart;
    let limit: number | undefined;
    while (at < argv.length) {
      if (argv[at].isToken('LIMIT') && at + 1 < argv.length) {
        at++;
        limit = Number(within(parseInt64(argv[at++], LIMIT_CAN_T_BE_NEGATIVE), 0, Infinity, LIMIT_CAN_T_BE_NEGATIVE));
      } else {
        break;
      }
    }
    if (at < argv.length) throw SYNTAX_ERROR;
    return { limit };
  };
  return { numkeys, keys, rest };
}

/** ZINTERSTORE, from commands/sorted-set/zinterstore.json. */
export function parseZinterstoreArgs(argv: Argv): ZinterstoreArgs {
  const destination = argv[1];
  const numkeys = Number(within(parseInt64(argv[2]), 1, Infinity, AT_LEAST_1_INPUT_KEY_IS5));
  const keysEnd = 3 + numkeys;
  if (keysEnd > argv.length) throw SYNTAX_ERROR;
  const keys = wordsBetween(argv, 3, keysEnd);
  const at = keysEnd;
  const restStart = at;
  const rest = (): ZinterstoreRest => {
    let at = restStart;
    let weights: readonly number[] = [];
    let aggregate: ('sum' | 'min' | 'max') | undefined;
    while (at < argv.length) {
      if (argv[at].isToken('WEIGHTS') && at + 1 < argv.length) {
        at++;
        const weightsEnd = at + numkeys;
        if (weightsEnd > argv.length) throw SYNTAX_ERROR;
        const elements = new Array<number>(weightsEnd - at);
        for (let index = 0; at < weightsEnd; index++) {
          elements[index] = parseDouble(argv[at++], WEIGHT_VALUE_IS_NOT_A_FLOAT);
        }
        weights = elements;
      } else if (argv[at].isToken('AGGREGATE') && at + 1 < argv.length) {
        at++;
        let chosen: 'sum' | 'min' | 'max';
        if (argv[at].isToken('SUM')) {
          at++;
          chosen = 'sum';
        } else if (argv[at].isToken('MIN')) {
          at++;
          chosen = 'min';
        } else if (argv[at].isToken('MAX')) {
          at++;
          chosen = 'max';
        } else {
          throw SYNTAX_ERROR;
        }
        aggregate = chosen;
      } else {
        break;
      }
    }
    if (at < argv.length) throw SYNTAX_ERROR;
    return { weights, aggregate };
  };
  return { destination, numkeys, keys, rest };
}

/** ZLEXCOUNT, from commands/sorted-set/zlexcount.json. */
export function parseZlexcountArgs(argv: Argv): ZlexcountArgs {
  const key = argv[1];
  const min = parseLexBound(argv[2]);
  const max = parseLexBound(argv[3]);
  return { key, min, max };
}

/** ZMPOP, from commands/sorted-set/zmpop.json. */
export function parseZmpopArgs(argv: Argv): ZmpopArgs {
  const numkeys = Number(
    within(parseInt64(argv[1], NUMKEYS_SHOULD_BE_GREATER_THAN_0), 1, Infinity, NUMKEYS_SHOULD_BE_GREATER_THAN_0),
  );
  const keysEnd = 2 + numkeys;
  if (keysEnd + 1 > argv.length) throw SYNTAX_ERROR;
  const keys = wordsBetween(argv, 2, keysEnd);
  let at = keysEnd;
  if (at + 1 > argv.length) throw SYNTAX_ERROR;
  let where: 'min' | 'max';
  if (argv[at].isToken('MIN')) {
    at++;
    where = 'min';
  } else if (argv[at].isToken('MAX')) {
    at++;
    where = 'max';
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

/** ZMSCORE, from commands/sorted-set/zmscore.json. */
export function parseZmscoreArgs(argv: Argv): ZmscoreArgs {
  const key = argv[1];
  const members = wordsBetween(argv, 2);
  return { key, members };
}

/** ZPOPMAX, from commands/sorted-set/zpopmax.json. */
export function parseZpopmaxArgs(argv: Argv): ZpopmaxArgs {
  if (argv.length > 3) throw SYNTAX_ERROR;
  const key = argv[1];
  let count: number | undefined;
  let at = 2;
  if (at < argv.length) {
    count = Number(within(parseInt64(argv[at++], VALUE_IS_OUT_OF_RANGE_MUST), 0, Infinity, VALUE_IS_OUT_OF_RANGE_MUST));
  }
  return { key, count };
}

/** ZPOPMIN, from commands/sorted-set/zpopmin.json. */
export function parseZpopminArgs(argv: Argv): ZpopminArgs {
  if (argv.length > 3) throw SYNTAX_ERROR;
  const key = argv[1];
  let count: number | undefined;
  let at = 2;
  if (at < argv.length) {
    count = Number(within(parseInt64(argv[at++], VALUE_IS_OUT_OF_RANGE_MUST), 0, Infinity, VALUE_IS_OUT_OF_RANGE_MUST));
  }
  return { key, count };
}

/** ZRANDMEMBER, from commands/sorted-set/zrandmember.json. */
export function parseZrandmemberArgs(argv: Argv): ZrandmemberArgs {
  const key = argv[1];
  let count: Int64 | undefined;
  let at = 2;
  if (at < argv.length) {
    count = within(parseInt64(argv[at++]), -9223372036854775807n, Infinity, VALUE_IS_OUT_OF_RANGE_VALUE);
  }
  let withscores = false;
  while (at < argv.length) {
    if (argv[at].isToken('WITHSCORES') && !withscores) {
      at++;
      withscores = true;
    } else {
      break;
    }
  }
  const surplus = wordsBetween(argv, at);
  at = argv.length;
  if (surplus.length > 0) throw SYNTAX_ERROR;
  return { key, count, withscores, surplus };
}

/** ZRANGE, from commands/sorted-set/zrange.json. */
export function parseZrangeArgs(argv: Argv): ZrangeArgs {
  const key = argv[1];
  const start = argv[2];
  const stop = argv[3];
  let sortby: ('byscore' | 'bylex') | undefined;
  let rev = false;
  let limit: { readonly offset: number; readonly count: number } | undefined;
  let withscores = false;
  let at = 4;
  while (at < argv.length) {
    if (argv[at].isToken('BYSCORE') && sortby === undefined) {
      at++;
      sortby = 'byscore';
    } else if (argv[at].isToken('BYLEX') && sortby === undefined) {
      at++;
      sortby = 'bylex';
    } else if (argv[at].isToken('REV') && !rev) {
      at++;
      rev = true;
    } else if (argv[at].isToken('LIMIT') && at + 2 < argv.length) {
      at++;
      const offset = parseInteger(argv[at++]);
      const count = parseInteger(argv[at++]);
      limit = { offset, count };
    } else if (argv[at].isToken('WITHSCORES')) {
      at++;
      withscores = true;
    } else {
      break;
    }
  }
  if (at < argv.length) throw SYNTAX_ERROR;
  if (sortby === 'bylex' && withscores) throw SYNTAX_ERROR_WITHSCORES_NOT_SUPPORTED_IN;
  return { key, start, stop, sortby, rev, limit, withscores };
}

/** ZRANGEBYLEX, from commands/sorted-set/zrangebylex.json. */
export function parseZrangebylexArgs(argv: Argv): ZrangebylexArgs {
  const key = argv[1];
  let limit: { readonly offset: number; readonly count: number } | undefined;
  let withscores = false;
  let at = 4;
  while (at < argv.length) {
    if (argv[at].isToken('LIMIT') && at + 2 < argv.length) {
      at++;
      const offset = parseInteger(argv[at++]);
      const count = parseInteger(argv[at++]);
      limit = { offset, count };
    } else if (argv[at].isToken('WITHSCORES')) {
      at++;
      withscores = true;
    } else {
      break;
    }
  }
  if (at < argv.length) throw SYNTAX_ERROR;
  if (withscores) throw SYNTAX_ERROR_WITHSCORES_NOT_SUPPORTED_IN;
  at = 2;
  const min = parseLexBound(argv[at++]);
  at = 3;
  const max = parseLexBound(argv[at++]);
  return { key, min, max, limit, withscores };
}

/** ZRANGEBYSCORE, from commands/sorted-set/zrangebyscore.json. */
export function parseZrangebyscoreArgs(argv: Argv): ZrangebyscoreArgs {
  const key = argv[1];
  let withscores = false;
  let limit: { readonly offset: number; readonly count: number } | undefined;
  let at = 4;
  while (at < argv.length) {
    if (argv[at].isToken('WITHSCORES')) {
      at++;
      withscores = true;
    } else if (argv[at].isToken('LIMIT') && at + 2 < argv.length) {
      at++;
      const offset = parseInteger(argv[at++]);
      const count = parseInteger(argv[at++]);
      limit = { offset, count };
    } else {
      break;
    }
  }
  if (at < argv.length) throw SYNTAX_ERROR;
  at = 2;
  const min = parseScoreBound(argv[at++]);
  at = 3;
  const max = parseScoreBound(argv[at++]);
  return { key, min, max, withscores, limit };
}

/** ZRANGESTORE, from commands/sorted-set/zrangestore.json. */
export function parseZrangestoreArgs(argv: Argv): ZrangestoreArgs {
  const dst = argv[1];
  const src = argv[2];
  const start = argv[3];
  const stop = argv[4];
  let sortby: ('byscore' | 'bylex') | undefined;
  let rev = false;
  let limit: { readonly offset: number; readonly count: number } | undefined;
  let at = 5;
  while (at < argv.length) {
    if (argv[at].isToken('BYSCORE') && sortby === undefined) {
      at++;
      sortby = 'byscore';
    } else if (argv[at].isToken('BYLEX') && sortby === undefined) {
      at++;
      sortby = 'bylex';
    } else if (argv[at].isToken('REV') && !rev) {
      at++;
      rev = true;
    } else if (argv[at].isToken('LIMIT') && at + 2 < argv.length) {
      at++;
      const offset = parseInteger(argv[at++]);
      const count = parseInteger(argv[at++]);
      limit = { offset, count };
    } else {
      break;
    }
  }
  if (at < argv.length) throw SYNTAX_ERROR;
  return { dst, src, start, stop, sortby, rev, limit };
}

/** ZRANK, from commands/sorted-set/zrank.json. */
export function parseZrankArgs(argv: Argv): ZrankArgs {
  const key = argv[1];
  const member = argv[2];
  let withscore = false;
  let at = 3;
  while (at < argv.length) {
    if (argv[at].isToken('WITHSCORE') && !withscore) {
      at++;
      withscore = true;
    } else {
      break;
    }
  }
  const surplus = wordsBetween(argv, at);
  at = argv.length;
  if (withscore && surplus.length > 0) throw wrongArity('zrank');
  if (surplus.length > 1) throw wrongArity('zrank');
  if (surplus.length > 0) throw SYNTAX_ERROR;
  return { key, member, withscore, surplus };
}

/** ZREM, from commands/sorted-set/zrem.json. */
export function parseZremArgs(argv: Argv): ZremArgs {
  const key = argv[1];
  const members = wordsBetween(argv, 2);
  return { key, members };
}

/** ZREMRANGEBYLEX, from commands/sorted-set/zremrangebylex.json. */
export function parseZremrangebylexArgs(argv: Argv): ZremrangebylexArgs {
  const key = argv[1];
  const min = parseLexBound(argv[2]);
  const max = parseLexBound(argv[3]);
  return { key, min, max };
}

/** ZREMRANGEBYRANK, from commands/sorted-set/zremrangebyrank.json. */
export function parseZremrangebyrankArgs(argv: Argv): ZremrangebyrankArgs {
  const key = argv[1];
  const start = parseInteger(argv[2]);
  const stop = parseInteger(argv[3]);
  return { key, start, stop };
}

/** ZREMRANGEBYSCORE, from commands/sorted-set/zremrangebyscore.json. */
export function parseZremrangebyscoreArgs(argv: Argv): ZremrangebyscoreArgs {
  const key = argv[1];
  const min = parseScoreBound(argv[2]);
  const max = parseScoreBound(argv[3]);
  return { key, min, max };
}

/** ZREVRANGE, from commands/sorted-set/zrevrange.json. */
export function parseZrevrangeArgs(argv: Argv): ZrevrangeArgs {
  const key = argv[1];
  const startWord = argv[2];
  const start = () => parseInteger(startWord);
  const stopWord = argv[3];
  const stop = () => parseInteger(stopWord);
  let withscores = false;
  let limit: { readonly offset: number; readonly count: number } | undefined;
  let at = 4;
  while (at < argv.length) {
    if (argv[at].isToken('WITHSCORES')) {
      at++;
      withscores = true;
    } else if (argv[at].isToken('LIMIT') && at + 2 < argv.length) {
      at++;
      const offset = parseInteger(argv[at++]);
      const count = parseInteger(argv[at++]);
      limit = { offset, count };
    } else {
      break;
    }
  }
  if (at < argv.length) throw SYNTAX_ERROR;
  return { key, start, stop, withscores, limit };
}

/** ZREVRANGEBYLEX, from commands/sorted-set/zrevrangebylex.json. */
export function parseZrevrangebylexArgs(argv: Argv): ZrevrangebylexArgs {
  const key = argv[1];
  let limit: { readonly offset: number; readonly count: number } | undefined;
  let withscores = false;
  let at = 4;
  while (at < argv.length) {
    if (argv[at].isToken('LIMIT') && at + 2 < argv.length) {
      at++;
      const offset = parseInteger(argv[at++]);
      const count = parseInteger(argv[at++]);
      limit = { offset, count };
    } else if (argv[at].isToken('WITHSCORES')) {
      at++;
      withscores = true;
    } else {
      break;
    }
  }
  if (at < argv.length) throw SYNTAX_ERROR;
  if (withscores) throw SYNTAX_ERROR_WITHSCORES_NOT_SUPPORTED_IN;
  at = 2;
  const max = parseLexBound(argv[at++]);
  at = 3;
  const min = parseLexBound(argv[at++]);
  return { key, max, min, limit, withscores };
}

/** ZREVRANGEBYSCORE, from commands/sorted-set/zrevrangebyscore.json. */
export function parseZrevrangebyscoreArgs(argv: Argv): ZrevrangebyscoreArgs {
  const key = argv[1];
  let withscores = false;
  let limit: { readonly offset: number; readonly count: number } | undefined;
  let at = 4;
  while (at < argv.length) {
    if (argv[at].isToken('WITHSCORES')) {
      at++;
      withscores = true;
    } else if (argv[at].isToken('LIMIT') && at + 2 < argv.length) {
      at++;
      const offset = parseInteger(argv[at++]);
      const count = parseInteger(argv[at++]);
      limit = { offset, count };
    } else {
      break;
    }
  }
  if (at < argv.length) throw SYNTAX_ERROR;
  at = 2;
  const max = parseScoreBound(argv[at++]);
  at = 3;
  const min = parseScoreBound(argv[at++]);
  return { key, max, min, withscores, limit };
}

/** ZREVRANK, from commands/sorted-set/zrevrank.json. */
export function parseZrevrankArgs(argv: Argv): ZrevrankArgs {
  const key = argv[1];
  const member = argv[2];
  let withscore = false;
  let at = 3;
  while (at < argv.length) {
    if (argv[at].isToken('WITHSCORE') && !withscore) {
      at++;
      withscore = true;
    } else {
      break;
    }
  }
  const surplus = wordsBetween(argv, at);
  at = argv.length;
  if (withscore && surplus.length > 0) throw wrongArity('zrevrank');
  if (surplus.length > 1) throw wrongArity('zrevrank');
  if (surplus.length > 0) throw SYNTAX_ERROR;
  return { key, member, withscore, surplus };
}

/** ZSCAN, from commands/sorted-set/zscan.json. */
export function parseZscanArgs(argv: Argv): ZscanArgs {
  const key = argv[1];
  const cursor = parseCursor(argv[2]);
  const rest = (): ZscanRest => {
    let pattern: Bytes | undefined;
    let count: number | undefined;
    const novalues: boolean = false;
    let at = 3;
    while (at < argv.length) {
      if (argv[at].isToken('MATCH') && at + 1 < argv.length) {
        at++;
        pattern = argv[at++];
      } else if (argv[at].isToken('COUNT') && at + 1 < argv.length) {
        at++;
        count = Number(within(parseInt64(argv[at++]), 1, Infinity, SYNTAX_ERROR));
      } else if (argv[at].isToken('NOVALUES')) {
        throw NOVALUES_OPTION_CAN_ONLY_BE_USED;
      } else {
        break;
      }
    }
    if (at < argv.length) throw SYNTAX_ERROR;
    return { pattern, count, novalues };
  };
  return { key, cursor, rest };
}

/** ZSCORE, from commands/sorted-set/zscore.json. */
export function parseZscoreArgs(argv: Argv): ZscoreArgs {
  const key = argv[1];
  const member = argv[2];
  return { key, member };
}

/** ZUNION, from commands/sorted-set/zunion.json. */
export function parseZunionArgs(argv: Argv): ZunionArgs {
  const numkeys = Number(within(parseInt64(argv[1]), 1, Infinity, AT_LEAST_1_INPUT_KEY_IS6));
  const keysEnd = 2 + numkeys;
  if (keysEnd > argv.length) throw SYNTAX_ERROR;
  const keys = wordsBetween(argv, 2, keysEnd);
  const at = keysEnd;
  const restStart = at;
  const rest = (): ZunionRest => {
    let at = restStart;
    let weights: readonly number[] = [];
    let aggregate: ('sum' | 'min' | 'max') | undefined;
    let withscores = false;
    while (at < argv.length) {
      if (argv[at].isToken('WEIGHTS') && at + 1 < argv.length) {
        at++;
        const weightsEnd = at + numkeys;
        if (weightsEnd > argv.length) throw SYNTAX_ERROR;
        const elements = new Array<number>(weightsEnd - at);
        for (let index = 0; at < weightsEnd; index++) {
          elements[index] = parseDouble(argv[at++], WEIGHT_VALUE_IS_NOT_A_FLOAT);
        }
        weights = elements;
      } else if (argv[at].isToken('AGGREGATE') && at + 1 < argv.length) {
        at++;
        let chosen: 'sum' | 'min' | 'max';
        if (argv[at].isToken('SUM')) {
          at++;
          chosen = 'sum';
        } else if (argv[at].isToken('MIN')) {
          at++;
          chosen = 'min';
        } else if (argv[at].isToken('MAX')) {
          at++;
          chosen = 'max';
        } else {
          throw SYNTAX_ERROR;
        }
        aggregate = chosen;
      } else if (argv[at].isToken('WITHSCORES')) {
        at++;
        withscores = true;
      } else {
        break;
      }
    }
    if (at < argv.length) throw SYNTAX_ERROR;
    return { weights, aggregate, withscores };
  };
  return { numkeys, keys, rest };
}

/** ZUNIONSTORE, from commands/sorted-set/zunionstore.json. */
export function parseZunionstoreArgs(argv: Argv): ZunionstoreArgs {
  const destination = argv[1];
  const numkeys = Number(within(parseInt64(argv[2]), 1, Infinity, AT_LEAST_1_INPUT_KEY_IS7));
  const keysEnd = 3 + numkeys;
  if (keysEnd > argv.length) throw SYNTAX_ERROR;
  const keys = wordsBetween(argv, 3, keysEnd);
  const at = keysEnd;
  const restStart = at;
  const rest = (): ZunionstoreRest => {
    let at = restStart;
    let weights: readonly number[] = [];
    let aggregate: ('sum' | 'min' | 'max') | undefined;
    while (at < argv.length) {
      if (argv[at].isToken('WEIGHTS') && at + 1 < argv.length) {
        at++;
        const weightsEnd = at + numkeys;
        if (weightsEnd > argv.length) throw SYNTAX_ERROR;
        const elements = new Array<number>(weightsEnd - at);
        for (let index = 0; at < weightsEnd; index++) {
          elements[index] = parseDouble(argv[at++], WEIGHT_VALUE_IS_NOT_A_FLOAT);
        }
        weights = elements;
      } else if (argv[at].isToken('AGGREGATE') && at + 1 < argv.length) {
        at++;
        let chosen: 'sum' | 'min' | 'max';
        if (argv[at].isToken('SUM')) {
          at++;
          chosen = 'sum';
        } else if (argv[at].isToken('MIN')) {
          at++;
          chosen = 'min';
        } else if (argv[at].isToken('MAX')) {
          at++;
          chosen = 'max';
        } else {
          throw SYNTAX_ERROR;
        }
        aggregate = chosen;
      } else {
        break;
      }
    }
    if (at < argv.length) throw SYNTAX_ERROR;
    return { weights, aggregate };
  };
  return { destination, numkeys, keys, rest };
}
