// Generated from commands/set/ by `make generate`. Do not edit.

import { parseInt64, within } from '../../src/core/arguments/numbers.ts';
import { parseCursor } from '../../src/core/arguments/unsigned.ts';
import { wordsBetween } from '../../src/core/arguments/words.ts';
import type { Argv, Bytes } from '../../src/core/bytes/bytes.ts';
import { SYNTAX_ERROR } from '../../src/core/resp/errors.ts';
import { ReplyError } from '../../src/core/resp/reply.ts';
import type {
  SaddArgs,
  ScardArgs,
  SdiffArgs,
  SdiffstoreArgs,
  SinterArgs,
  SintercardArgs,
  SinterstoreArgs,
  SismemberArgs,
  SmembersArgs,
  SmismemberArgs,
  SmoveArgs,
  SpopArgs,
  SrandmemberArgs,
  SremArgs,
  SscanArgs,
  SscanRest,
  SunionArgs,
  SunionstoreArgs,
} from './types.ts';

const NUMKEYS_SHOULD_BE_GREATER_THAN_0 = new ReplyError('ERR numkeys should be greater than 0');
const NUMBER_OF_KEYS_CAN_T_BE = new ReplyError("ERR Number of keys can't be greater than number of args");
const LIMIT_CAN_T_BE_NEGATIVE = new ReplyError("ERR LIMIT can't be negative");
const VALUE_IS_OUT_OF_RANGE_MUST = new ReplyError('ERR value is out of range, must be positive');
const VALUE_IS_OUT_OF_RANGE_VALUE = new ReplyError(
  'ERR value is out of range, value must between -9223372036854775807 and 9223372036854775807',
);
const NOVALUES_OPTION_CAN_ONLY_BE_USED = new ReplyError('ERR NOVALUES option can only be used in HSCAN');

/** SADD, from commands/set/sadd.json. */
export function parseSaddArgs(argv: Argv): SaddArgs {
  const key = argv[1];
  const members = wordsBetween(argv, 2);
  return { key, members };
}

/** SCARD, from commands/set/scard.json. */
export function parseScardArgs(argv: Argv): ScardArgs {
  const key = argv[1];
  return { key };
}

/** SDIFF, from commands/set/sdiff.json. */
export function parseSdiffArgs(argv: Argv): SdiffArgs {
  const keys = wordsBetween(argv, 1);
  return { keys };
}

/** SDIFFSTORE, from commands/set/sdiffstore.json. */
export function parseSdiffstoreArgs(argv: Argv): SdiffstoreArgs {
  const destination = argv[1];
  const keys = wordsBetween(argv, 2);
  return { destination, keys };
}

/** SINTER, from commands/set/sinter.json. */
export function parseSinterArgs(argv: Argv): SinterArgs {
  const keys = wordsBetween(argv, 1);
  return { keys };
}

/** SINTERCARD, from commands/set/sintercard.json. */
export function parseSintercardArgs(argv: Argv): SintercardArgs {
  const numkeys = Number(
    within(parseInt64(argv[1], NUMKEYS_SHOULD_BE_GREATER_THAN_0), 1, Infinity, NUMKEYS_SHOULD_BE_GREATER_THAN_0),
  );
  const keysEnd = 2 + numkeys;
  if (keysEnd > argv.length) throw NUMBER_OF_KEYS_CAN_T_BE;
  const keys = wordsBetween(argv, 2, keysEnd);
  let at = keysEnd;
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
  return { numkeys, keys, limit };
}

/** SINTERSTORE, from commands/set/sinterstore.json. */
export function parseSinterstoreArgs(argv: Argv): SinterstoreArgs {
  const destination = argv[1];
  const keys = wordsBetween(argv, 2);
  return { destination, keys };
}

/** SISMEMBER, from commands/set/sismember.json. */
export function parseSismemberArgs(argv: Argv): SismemberArgs {
  const key = argv[1];
  const member = argv[2];
  return { key, member };
}

/** SMEMBERS, from commands/set/smembers.json. */
export function parseSmembersArgs(argv: Argv): SmembersArgs {
  const key = argv[1];
  return { key };
}

/** SMISMEMBER, from commands/set/smismember.json. */
export function parseSmismemberArgs(argv: Argv): SmismemberArgs {
  const key = argv[1];
  const members = wordsBetween(argv, 2);
  return { key, members };
}

/** SMOVE, from commands/set/smove.json. */
export function parseSmoveArgs(argv: Argv): SmoveArgs {
  const source = argv[1];
  const destination = argv[2];
  const member = argv[3];
  return { source, destination, member };
}

/** SPOP, from commands/set/spop.json. */
export function parseSpopArgs(argv: Argv): SpopArgs {
  if (argv.length > 3) throw SYNTAX_ERROR;
  const key = argv[1];
  let count: number | undefined;
  let at = 2;
  if (at < argv.length) {
    count = Number(within(parseInt64(argv[at++], VALUE_IS_OUT_OF_RANGE_MUST), 0, Infinity, VALUE_IS_OUT_OF_RANGE_MUST));
  }
  return { key, count };
}

/** SRANDMEMBER, from commands/set/srandmember.json. */
export function parseSrandmemberArgs(argv: Argv): SrandmemberArgs {
  if (argv.length > 3) throw SYNTAX_ERROR;
  const key = argv[1];
  let count: number | undefined;
  let at = 2;
  if (at < argv.length) {
    count = Number(within(parseInt64(argv[at++]), -9223372036854775807n, Infinity, VALUE_IS_OUT_OF_RANGE_VALUE));
  }
  return { key, count };
}

/** SREM, from commands/set/srem.json. */
export function parseSremArgs(argv: Argv): SremArgs {
  const key = argv[1];
  const members = wordsBetween(argv, 2);
  return { key, members };
}

/** SSCAN, from commands/set/sscan.json. */
export function parseSscanArgs(argv: Argv): SscanArgs {
  const key = argv[1];
  const cursor = parseCursor(argv[2]);
  const rest = (): SscanRest => {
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

/** SUNION, from commands/set/sunion.json. */
export function parseSunionArgs(argv: Argv): SunionArgs {
  const keys = wordsBetween(argv, 1);
  return { keys };
}

/** SUNIONSTORE, from commands/set/sunionstore.json. */
export function parseSunionstoreArgs(argv: Argv): SunionstoreArgs {
  const destination = argv[1];
  const keys = wordsBetween(argv, 2);
  return { destination, keys };
}
