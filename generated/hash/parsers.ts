// Generated from commands/hash/ by `make generate`. Do not edit.

import { parseInt64, parseLongDouble, within } from '../../src/core/arguments/numbers.ts';
import { parseCursor } from '../../src/core/arguments/unsigned.ts';
import { wordsBetween } from '../../src/core/arguments/words.ts';
import type { Argv, Bytes } from '../../src/core/bytes/bytes.ts';
import type { Int64 } from '../../src/core/numbers/integer.ts';
import { SYNTAX_ERROR, wrongArity } from '../../src/core/resp/errors.ts';
import { ReplyError } from '../../src/core/resp/reply.ts';
import type {
  HdelArgs,
  HexistsArgs,
  HexpireArgs,
  HexpireatArgs,
  HexpireatRest,
  HexpireRest,
  HexpiretimeArgs,
  HexpiretimeRest,
  HgetArgs,
  HgetallArgs,
  HincrbyArgs,
  HincrbyfloatArgs,
  HkeysArgs,
  HlenArgs,
  HmgetArgs,
  HmsetArgs,
  HpersistArgs,
  HpersistRest,
  HpexpireArgs,
  HpexpireatArgs,
  HpexpireatRest,
  HpexpireRest,
  HpexpiretimeArgs,
  HpexpiretimeRest,
  HpttlArgs,
  HpttlRest,
  HrandfieldArgs,
  HrandfieldRest,
  HscanArgs,
  HscanRest,
  HsetArgs,
  HsetnxArgs,
  HstrlenArgs,
  HttlArgs,
  HttlRest,
  HvalsArgs,
} from './types.ts';

const INVALID_EXPIRE_TIME_MUST_BE_0 = new ReplyError('ERR invalid expire time, must be >= 0');
const MANDATORY_ARGUMENT_FIELDS_IS_MISSING_OR = new ReplyError(
  'ERR Mandatory argument FIELDS is missing or not at the right position',
);
const PARAMETER_NUMFIELDS_SHOULD_BE_GREATER_THAN = new ReplyError('ERR Parameter `numFields` should be greater than 0');
const THE_NUMFIELDS_PARAMETER_MUST_MATCH_THE = new ReplyError(
  'ERR The `numfields` parameter must match the number of arguments',
);
const NUMBER_OF_FIELDS_MUST_BE_A = new ReplyError('ERR Number of fields must be a positive integer');
const VALUE_IS_OUT_OF_RANGE_VALUE = new ReplyError(
  'ERR value is out of range, value must between -9223372036854775807 and 9223372036854775807',
);

/** HDEL, from commands/hash/hdel.json. */
export function parseHdelArgs(argv: Argv): HdelArgs {
  const key = argv[1];
  const fields = wordsBetween(argv, 2);
  return { key, fields };
}

/** HEXISTS, from commands/hash/hexists.json. */
export function parseHexistsArgs(argv: Argv): HexistsArgs {
  const key = argv[1];
  const field = argv[2];
  return { key, field };
}

/** HEXPIRE, from commands/hash/hexpire.json. */
export function parseHexpireArgs(argv: Argv): HexpireArgs {
  const key = argv[1];
  const timeWord = argv[2];
  const time = () => Number(within(parseInt64(timeWord), 0, Infinity, INVALID_EXPIRE_TIME_MUST_BE_0));
  const rest = (): HexpireRest => {
    let condition: ('nx' | 'xx' | 'gt' | 'lt') | undefined;
    let at = 3;
    while (at < argv.length) {
      if (argv[at].isToken('NX') && condition === undefined) {
        at++;
        condition = 'nx';
      } else if (argv[at].isToken('XX') && condition === undefined) {
        at++;
        condition = 'xx';
      } else if (argv[at].isToken('GT') && condition === undefined) {
        at++;
        condition = 'gt';
      } else if (argv[at].isToken('LT') && condition === undefined) {
        at++;
        condition = 'lt';
      } else {
        break;
      }
    }
    if (at + 1 > argv.length) throw MANDATORY_ARGUMENT_FIELDS_IS_MISSING_OR;
    if (!argv[at].isToken('FIELDS')) throw MANDATORY_ARGUMENT_FIELDS_IS_MISSING_OR;
    at++;
    if (at + 1 > argv.length) throw SYNTAX_ERROR;
    const numfields = Number(
      within(
        parseInt64(argv[at++], PARAMETER_NUMFIELDS_SHOULD_BE_GREATER_THAN),
        1,
        Infinity,
        PARAMETER_NUMFIELDS_SHOULD_BE_GREATER_THAN,
      ),
    );
    const fieldsEnd = at + numfields;
    if (fieldsEnd > argv.length) throw THE_NUMFIELDS_PARAMETER_MUST_MATCH_THE;
    const fields = wordsBetween(argv, at, fieldsEnd);
    at = fieldsEnd;
    const selection = { numfields, fields };
    if (at < argv.length) throw THE_NUMFIELDS_PARAMETER_MUST_MATCH_THE;
    return { condition, selection };
  };
  return { key, time, rest };
}

/** HEXPIREAT, from commands/hash/hexpireat.json. */
export function parseHexpireatArgs(argv: Argv): HexpireatArgs {
  const key = argv[1];
  const timeWord = argv[2];
  const time = () => Number(within(parseInt64(timeWord), 0, Infinity, INVALID_EXPIRE_TIME_MUST_BE_0));
  const rest = (): HexpireatRest => {
    let condition: ('nx' | 'xx' | 'gt' | 'lt') | undefined;
    let at = 3;
    while (at < argv.length) {
      if (argv[at].isToken('NX') && condition === undefined) {
        at++;
        condition = 'nx';
      } else if (argv[at].isToken('XX') && condition === undefined) {
        at++;
        condition = 'xx';
      } else if (argv[at].isToken('GT') && condition === undefined) {
        at++;
        condition = 'gt';
      } else if (argv[at].isToken('LT') && condition === undefined) {
        at++;
        condition = 'lt';
      } else {
        break;
      }
    }
    if (at + 1 > argv.length) throw MANDATORY_ARGUMENT_FIELDS_IS_MISSING_OR;
    if (!argv[at].isToken('FIELDS')) throw MANDATORY_ARGUMENT_FIELDS_IS_MISSING_OR;
    at++;
    if (at + 1 > argv.length) throw SYNTAX_ERROR;
    const numfields = Number(
      within(
        parseInt64(argv[at++], PARAMETER_NUMFIELDS_SHOULD_BE_GREATER_THAN),
        1,
        Infinity,
        PARAMETER_NUMFIELDS_SHOULD_BE_GREATER_THAN,
      ),
    );
    const fieldsEnd = at + numfields;
    if (fieldsEnd > argv.length) throw THE_NUMFIELDS_PARAMETER_MUST_MATCH_THE;
    const fields = wordsBetween(argv, at, fieldsEnd);
    at = fieldsEnd;
    const selection = { numfields, fields };
    if (at < argv.length) throw THE_NUMFIELDS_PARAMETER_MUST_MATCH_THE;
    return { condition, selection };
  };
  return { key, time, rest };
}

/** HEXPIRETIME, from commands/hash/hexpiretime.json. */
export function parseHexpiretimeArgs(argv: Argv): HexpiretimeArgs {
  const key = argv[1];
  const rest = (): HexpiretimeRest => {
    if (!argv[2].isToken('FIELDS')) throw MANDATORY_ARGUMENT_FIELDS_IS_MISSING_OR;
    const numfields = Number(
      within(parseInt64(argv[3], NUMBER_OF_FIELDS_MUST_BE_A), 1, Infinity, NUMBER_OF_FIELDS_MUST_BE_A),
    );
    const fieldsEnd = 4 + numfields;
    if (fieldsEnd > argv.length) throw THE_NUMFIELDS_PARAMETER_MUST_MATCH_THE;
    const fields = wordsBetween(argv, 4, fieldsEnd);
    const at = fieldsEnd;
    const selection = { numfields, fields };
    if (at < argv.length) throw THE_NUMFIELDS_PARAMETER_MUST_MATCH_THE;
    return { selection };
  };
  return { key, rest };
}

/** HGET, from commands/hash/hget.json. */
export function parseHgetArgs(argv: Argv): HgetArgs {
  const key = argv[1];
  const field = argv[2];
  return { key, field };
}

/** HGETALL, from commands/hash/hgetall.json. */
export function parseHgetallArgs(argv: Argv): HgetallArgs {
  const key = argv[1];
  return { key };
}

/** HINCRBY, from commands/hash/hincrby.json. */
export function parseHincrbyArgs(argv: Argv): HincrbyArgs {
  const key = argv[1];
  const field = argv[2];
  const increment = parseInt64(argv[3]);
  return { key, field, increment };
}

/** HINCRBYFLOAT, from commands/hash/hincrbyfloat.json. */
export function parseHincrbyfloatArgs(argv: Argv): HincrbyfloatArgs {
  const key = argv[1];
  const field = argv[2];
  const increment = parseLongDouble(argv[3]);
  return { key, field, increment };
}

/** HKEYS, from commands/hash/hkeys.json. */
export function parseHkeysArgs(argv: Argv): HkeysArgs {
  const key = argv[1];
  return { key };
}

/** HLEN, from commands/hash/hlen.json. */
export function parseHlenArgs(argv: Argv): HlenArgs {
  const key = argv[1];
  return { key };
}

/** HMGET, from commands/hash/hmget.json. */
export function parseHmgetArgs(argv: Argv): HmgetArgs {
  const key = argv[1];
  const fields = wordsBetween(argv, 2);
  return { key, fields };
}

/** HMSET, from commands/hash/hmset.json. */
export function parseHmsetArgs(argv: Argv): HmsetArgs {
  const key = argv[1];
  if ((argv.length - 2) % 2 !== 0) throw wrongArity('hmset');
  let at = 2;
  const pairs = new Array<{ readonly field: Bytes; readonly value: Bytes }>((argv.length - at) / 2);
  for (let index = 0; at < argv.length; index++) {
    const field = argv[at++];
    const value = argv[at++];
    pairs[index] = { field, value };
  }
  return { key, pairs };
}

/** HPERSIST, from commands/hash/hpersist.json. */
export function parseHpersistArgs(argv: Argv): HpersistArgs {
  const key = argv[1];
  const rest = (): HpersistRest => {
    if (!argv[2].isToken('FIELDS')) throw MANDATORY_ARGUMENT_FIELDS_IS_MISSING_OR;
    const numfields = Number(
      within(parseInt64(argv[3], NUMBER_OF_FIELDS_MUST_BE_A), 1, Infinity, NUMBER_OF_FIELDS_MUST_BE_A),
    );
    const fieldsEnd = 4 + numfields;
    if (fieldsEnd > argv.length) throw THE_NUMFIELDS_PARAMETER_MUST_MATCH_THE;
    const fields = wordsBetween(argv, 4, fieldsEnd);
    const at = fieldsEnd;
    const selection = { numfields, fields };
    if (at < argv.length) throw THE_NUMFIELDS_PARAMETER_MUST_MATCH_THE;
    return { selection };
  };
  return { key, rest };
}

/** HPEXPIRE, from commands/hash/hpexpire.json. */
export function parseHpexpireArgs(argv: Argv): HpexpireArgs {
  const key = argv[1];
  const timeWord = argv[2];
  const time = () => Number(within(parseInt64(timeWord), 0, Infinity, INVALID_EXPIRE_TIME_MUST_BE_0));
  const rest = (): HpexpireRest => {
    let condition: ('nx' | 'xx' | 'gt' | 'lt') | undefined;
    let at = 3;
    while (at < argv.length) {
      if (argv[at].isToken('NX') && condition === undefined) {
        at++;
        condition = 'nx';
      } else if (argv[at].isToken('XX') && condition === undefined) {
        at++;
        condition = 'xx';
      } else if (argv[at].isToken('GT') && condition === undefined) {
        at++;
        condition = 'gt';
      } else if (argv[at].isToken('LT') && condition === undefined) {
        at++;
        condition = 'lt';
      } else {
        break;
      }
    }
    if (at + 1 > argv.length) throw MANDATORY_ARGUMENT_FIELDS_IS_MISSING_OR;
    if (!argv[at].isToken('FIELDS')) throw MANDATORY_ARGUMENT_FIELDS_IS_MISSING_OR;
    at++;
    if (at + 1 > argv.length) throw SYNTAX_ERROR;
    const numfields = Number(
      within(
        parseInt64(argv[at++], PARAMETER_NUMFIELDS_SHOULD_BE_GREATER_THAN),
        1,
        Infinity,
        PARAMETER_NUMFIELDS_SHOULD_BE_GREATER_THAN,
      ),
    );
    const fieldsEnd = at + numfields;
    if (fieldsEnd > argv.length) throw THE_NUMFIELDS_PARAMETER_MUST_MATCH_THE;
    const fields = wordsBetween(argv, at, fieldsEnd);
    at = fieldsEnd;
    const selection = { numfields, fields };
    if (at < argv.length) throw THE_NUMFIELDS_PARAMETER_MUST_MATCH_THE;
    return { condition, selection };
  };
  return { key, time, rest };
}

/** HPEXPIREAT, from commands/hash/hpexpireat.json. */
export function parseHpexpireatArgs(argv: Argv): HpexpireatArgs {
  const key = argv[1];
  const timeWord = argv[2];
  const time = () => Number(within(parseInt64(timeWord), 0, Infinity, INVALID_EXPIRE_TIME_MUST_BE_0));
  const rest = (): HpexpireatRest => {
    let condition: ('nx' | 'xx' | 'gt' | 'lt') | undefined;
    let at = 3;
    while (at < argv.length) {
      if (argv[at].isToken('NX') && condition === undefined) {
        at++;
        condition = 'nx';
      } else if (argv[at].isToken('XX') && condition === undefined) {
        at++;
        condition = 'xx';
      } else if (argv[at].isToken('GT') && condition === undefined) {
        at++;
        condition = 'gt';
      } else if (argv[at].isToken('LT') && condition === undefined) {
        at++;
        condition = 'lt';
      } else {
        break;
      }
    }
    if (at + 1 > argv.length) throw MANDATORY_ARGUMENT_FIELDS_IS_MISSING_OR;
    if (!argv[at].isToken('FIELDS')) throw MANDATORY_ARGUMENT_FIELDS_IS_MISSING_OR;
    at++;
    if (at + 1 > argv.length) throw SYNTAX_ERROR;
    const numfields = Number(
      within(
        parseInt64(argv[at++], PARAMETER_NUMFIELDS_SHOULD_BE_GREATER_THAN),
        1,
        Infinity,
        PARAMETER_NUMFIELDS_SHOULD_BE_GREATER_THAN,
      ),
    );
    const fieldsEnd = at + numfields;
    if (fieldsEnd > argv.length) throw THE_NUMFIELDS_PARAMETER_MUST_MATCH_THE;
    const fields = wordsBetween(argv, at, fieldsEnd);
    at = fieldsEnd;
    const selection = { numfields, fields };
    if (at < argv.length) throw THE_NUMFIELDS_PARAMETER_MUST_MATCH_THE;
    return { condition, selection };
  };
  return { key, time, rest };
}

/** HPEXPIRETIME, from commands/hash/hpexpiretime.json. */
export function parseHpexpiretimeArgs(argv: Argv): HpexpiretimeArgs {
  const key = argv[1];
  const rest = (): HpexpiretimeRest => {
    if (!argv[2].isToken('FIELDS')) throw MANDATORY_ARGUMENT_FIELDS_IS_MISSING_OR;
    const numfields = Number(
      within(parseInt64(argv[3], NUMBER_OF_FIELDS_MUST_BE_A), 1, Infinity, NUMBER_OF_FIELDS_MUST_BE_A),
    );
    const fieldsEnd = 4 + numfields;
    if (fieldsEnd > argv.length) throw THE_NUMFIELDS_PARAMETER_MUST_MATCH_THE;
    const fields = wordsBetween(argv, 4, fieldsEnd);
    const at = fieldsEnd;
    const selection = { numfields, fields };
    if (at < argv.length) throw THE_NUMFIELDS_PARAMETER_MUST_MATCH_THE;
    return { selection };
  };
  return { key, rest };
}

/** HPTTL, from commands/hash/hpttl.json. */
export function parseHpttlArgs(argv: Argv): HpttlArgs {
  const key = argv[1];
  const rest = (): HpttlRest => {
    if (!argv[2].isToken('FIELDS')) throw MANDATORY_ARGUMENT_FIELDS_IS_MISSING_OR;
    const numfields = Number(
      within(parseInt64(argv[3], NUMBER_OF_FIELDS_MUST_BE_A), 1, Infinity, NUMBER_OF_FIELDS_MUST_BE_A),
    );
    const fieldsEnd = 4 + numfields;
    if (fieldsEnd > argv.length) throw THE_NUMFIELDS_PARAMETER_MUST_MATCH_THE;
    const fields = wordsBetween(argv, 4, fieldsEnd);
    const at = fieldsEnd;
    const selection = { numfields, fields };
    if (at < argv.length) throw THE_NUMFIELDS_PARAMETER_MUST_MATCH_THE;
    return { selection };
  };
  return { key, rest };
}

/** HRANDFIELD, from commands/hash/hrandfield.json. */
export function parseHrandfieldArgs(argv: Argv): HrandfieldArgs {
  const key = argv[1];
  let count: Int64 | undefined;
  let at = 2;
  if (at < argv.length) {
    count = within(parseInt64(argv[at++]), -9223372036854775807n, Infinity, VALUE_IS_OUT_OF_RANGE_VALUE);
  }
  const restStart = at;
  const rest = (): HrandfieldRest => {
    let at = restStart;
    let withvalues = false;
    while (at < argv.length) {
      if (argv[at].isToken('WITHVALUES') && !withvalues) {
        at++;
        withvalues = true;
      } else {
        break;
      }
    }
    if (at < argv.length) throw SYNTAX_ERROR;
    return { withvalues };
  };
  return { key, count, rest };
}

/** HSCAN, from commands/hash/hscan.json. */
export function parseHscanArgs(argv: Argv): HscanArgs {
  const key = argv[1];
  const cursor = parseCursor(argv[2]);
  const rest = (): HscanRest => {
    let pattern: Bytes | undefined;
    let count: number | undefined;
    let novalues = false;
    let at = 3;
    while (at < argv.length) {
      if (argv[at].isToken('MATCH') && at + 1 < argv.length) {
        at++;
        pattern = argv[at++];
      } else if (argv[at].isToken('COUNT') && at + 1 < argv.length) {
        at++;
        count = Number(within(parseInt64(argv[at++]), 1, Infinity, SYNTAX_ERROR));
      } else if (argv[at].isToken('NOVALUES')) {
        at++;
        novalues = true;
      } else {
        break;
      }
    }
    if (at < argv.length) throw SYNTAX_ERROR;
    return { pattern, count, novalues };
  };
  return { key, cursor, rest };
}

/** HSET, from commands/hash/hset.json. */
export function parseHsetArgs(argv: Argv): HsetArgs {
  const key = argv[1];
  if ((argv.length - 2) % 2 !== 0) throw wrongArity('hset');
  let at = 2;
  const pairs = new Array<{ readonly field: Bytes; readonly value: Bytes }>((argv.length - at) / 2);
  for (let index = 0; at < argv.length; index++) {
    const field = argv[at++];
    const value = argv[at++];
    pairs[index] = { field, value };
  }
  return { key, pairs };
}

/** HSETNX, from commands/hash/hsetnx.json. */
export function parseHsetnxArgs(argv: Argv): HsetnxArgs {
  const key = argv[1];
  const field = argv[2];
  const value = argv[3];
  return { key, field, value };
}

/** HSTRLEN, from commands/hash/hstrlen.json. */
export function parseHstrlenArgs(argv: Argv): HstrlenArgs {
  const key = argv[1];
  const field = argv[2];
  return { key, field };
}

/** HTTL, from commands/hash/httl.json. */
export function parseHttlArgs(argv: Argv): HttlArgs {
  const key = argv[1];
  const rest = (): HttlRest => {
    if (!argv[2].isToken('FIELDS')) throw MANDATORY_ARGUMENT_FIELDS_IS_MISSING_OR;
    const numfields = Number(
      within(parseInt64(argv[3], NUMBER_OF_FIELDS_MUST_BE_A), 1, Infinity, NUMBER_OF_FIELDS_MUST_BE_A),
    );
    const fieldsEnd = 4 + numfields;
    if (fieldsEnd > argv.length) throw THE_NUMFIELDS_PARAMETER_MUST_MATCH_THE;
    const fields = wordsBetween(argv, 4, fieldsEnd);
    const at = fieldsEnd;
    const selection = { numfields, fields };
    if (at < argv.length) throw THE_NUMFIELDS_PARAMETER_MUST_MATCH_THE;
    return { selection };
  };
  return { key, rest };
}

/** HVALS, from commands/hash/hvals.json. */
export function parseHvalsArgs(argv: Argv): HvalsArgs {
  const key = argv[1];
  return { key };
}
