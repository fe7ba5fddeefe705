// Generated from commands/string/ by `make generate`. Do not edit.

import { parseInt64, parseInteger, parseLongDouble, within } from '../../src/core/arguments/numbers.ts';
import { wordsBetween } from '../../src/core/arguments/words.ts';
import type { Argv, Bytes } from '../../src/core/bytes/bytes.ts';
import type { Int64 } from '../../src/core/numbers/integer.ts';
import { SYNTAX_ERROR, wrongArity } from '../../src/core/resp/errors.ts';
import { ReplyError } from '../../src/core/resp/reply.ts';
import type {
  AppendArgs,
  DecrArgs,
  DecrbyArgs,
  GetArgs,
  GetdelArgs,
  GetexArgs,
  GetrangeArgs,
  GetsetArgs,
  IncrArgs,
  IncrbyArgs,
  IncrbyfloatArgs,
  LcsArgs,
  LcsRest,
  MgetArgs,
  MsetArgs,
  MsetnxArgs,
  PsetexArgs,
  SetArgs,
  SetexArgs,
  SetnxArgs,
  SetrangeArgs,
  StrlenArgs,
  SubstrArgs,
} from './types.ts';

const DECREMENT_WOULD_OVERFLOW = new ReplyError('ERR decrement would overflow');
const IF_YOU_WANT_BOTH_THE_LENGTH = new ReplyError('ERR If you want both the length and indexes, please just use IDX.');
const OFFSET_IS_OUT_OF_RANGE = new ReplyError('ERR offset is out of range');

/** APPEND, from commands/string/append.json. */
export function parseAppendArgs(argv: Argv): AppendArgs {
  const key = argv[1];
  const value = argv[2];
  return { key, value };
}

/** DECR, from commands/string/decr.json. */
export function parseDecrArgs(argv: Argv): DecrArgs {
  const key = argv[1];
  return { key };
}

/** DECRBY, from commands/string/decrby.json. */
export function parseDecrbyArgs(argv: Argv): DecrbyArgs {
  const key = argv[1];
  const decrement = within(parseInt64(argv[2]), -9223372036854775807n, Infinity, DECREMENT_WOULD_OVERFLOW);
  return { key, decrement };
}

/** GET, from commands/string/get.json. */
export function parseGetArgs(argv: Argv): GetArgs {
  const key = argv[1];
  return { key };
}

/** GETDEL, from commands/string/getdel.json. */
export function parseGetdelArgs(argv: Argv): GetdelArgs {
  const key = argv[1];
  return { key };
}

/** GETEX, from commands/string/getex.json. */
export function parseGetexArgs(argv: Argv): GetexArgs {
  const key = argv[1];
  let expiration:
    | (
        | { readonly kind: 'seconds'; readonly value: () => Int64 }
        | { readonly kind: 'milliseconds'; readonly value: () => Int64 }
        | { readonly kind: 'unixTimeSeconds'; readonly value: () => Int64 }
        | { readonly kind: 'unixTimeMilliseconds'; readonly value: () => Int64 }
        | { readonly kind: 'persist' }
      )
    | undefined;
  let at = 2;
  while (at < argv.length) {
    if (argv[at].isToken('EX') && at + 1 < argv.length && (expiration === undefined || expiration.kind === 'seconds')) {
      at++;
      const secondsWord = argv[at++];
      expiration = { kind: 'seconds', value: () => parseInt64(secondsWord) };
    } else if (
      argv[at].isToken('PX') &&
      at + 1 < argv.length &&
      (expiration === undefined || expiration.kind === 'milliseconds')
    ) {
      at++;
      const millisecondsWord = argv[at++];
      expiration = { kind: 'milliseconds', value: () => parseInt64(millisecondsWord) };
    } else if (
      argv[at].isToken('EXAT') &&
      at + 1 < argv.length &&
      (expiration === undefined || expiration.kind === 'unixTimeSeconds')
    ) {
      at++;
      const unixTimeSecondsWord = argv[at++];
      expiration = { kind: 'unixTimeSeconds', value: () => parseInt64(unixTimeSecondsWord) };
    } else if (
      argv[at].isToken('PXAT') &&
      at + 1 < argv.length &&
      (expiration === undefined || expiration.kind === 'unixTimeMilliseconds')
    ) {
      at++;
      const unixTimeMillisecondsWord = argv[at++];
      expiration = { kind: 'unixTimeMilliseconds', value: () => parseInt64(unixTimeMillisecondsWord) };
    } else if (argv[at].isToken('PERSIST') && (expiration === undefined || expiration.kind === 'persist')) {
      at++;
      expiration = { kind: 'persist' };
    } else {
      break;
    }
  }
  if (at < argv.length) throw SYNTAX_ERROR;
  return { key, expiration };
}

/** GETRANGE, from commands/string/getrange.json. */
export function parseGetrangeArgs(argv: Argv): GetrangeArgs {
  const key = argv[1];
  const start = parseInt64(argv[2]);
  const end = parseInt64(argv[3]);
  return { key, start, end };
}

/** GETSET, from commands/string/getset.json. */
export function parseGetsetArgs(argv: Argv): GetsetArgs {
  const key = argv[1];
  const value = argv[2];
  return { key, value };
}

/** INCR, from commands/string/incr.json. */
export function parseIncrArgs(argv: Argv): IncrArgs {
  const key = argv[1];
  return { key };
}

/** INCRBY, from commands/string/incrby.json. */
export function parseIncrbyArgs(argv: Argv): IncrbyArgs {
  const key = argv[1];
  const increment = parseInt64(argv[2]);
  return { key, increment };
}

/** INCRBYFLOAT, from commands/string/incrbyfloat.json. */
export function parseIncrbyfloatArgs(argv: Argv): IncrbyfloatArgs {
  const key = argv[1];
  const incrementWord = argv[2];
  const increment = () => parseLongDouble(incrementWord);
  return { key, increment };
}

/** LCS, from commands/string/lcs.json. */
export function parseLcsArgs(argv: Argv): LcsArgs {
  const key1 = argv[1];
  const key2 = argv[2];
  const rest = (): LcsRest => {
    let len = false;
    let idx = false;
    let minMatchLen: number | undefined;
    let withmatchlen = false;
    let at = 3;
    while (at < argv.length) {
      if (argv[at].isToken('LEN')) {
        at++;
        len = true;
      } else if (argv[at].isToken('IDX')) {
        at++;
        idx = true;
      } else if (argv[at].isToken('MINMATCHLEN') && at + 1 < argv.length) {
        at++;
        minMatchLen = parseInteger(argv[at++]);
      } else if (argv[at].isToken('WITHMATCHLEN')) {
        at++;
        withmatchlen = true;
      } else {
        break;
      }
    }
    if (at < argv.length) throw SYNTAX_ERROR;
    if (len && idx) throw IF_YOU_WANT_BOTH_THE_LENGTH;
    return { len, idx, minMatchLen, withmatchlen };
  };
  return { key1, key2, rest };
}

/** MGET, from commands/string/mget.json. */
export function parseMgetArgs(argv: Argv): MgetArgs {
  const keys = wordsBetween(argv, 1);
  return { keys };
}

/** MSET, from commands/string/mset.json. */
export function parseMsetArgs(argv: Argv): MsetArgs {
  if ((argv.length - 1) % 2 !== 0) throw wrongArity('mset');
  let at = 1;
  const pairs = new Array<{ readonly key: Bytes; readonly value: Bytes }>((argv.length - at) / 2);
  for (let index = 0; at < argv.length; index++) {
    const key = argv[at++];
    const value = argv[at++];
    pairs[index] = { key, value };
  }
  return { pairs };
}

/** MSETNX, from commands/string/msetnx.json. */
export function parseMsetnxArgs(argv: Argv): MsetnxArgs {
  if ((argv.length - 1) % 2 !== 0) throw wrongArity('msetnx');
  let at = 1;
  const pairs = new Array<{ readonly key: Bytes; readonly value: Bytes }>((argv.length - at) / 2);
  for (let index = 0; at < argv.length; index++) {
    const key = argv[at++];
    const value = argv[at++];
    pairs[index] = { key, value };
  }
  return { pairs };
}

/** PSETEX, from commands/string/psetex.json. */
export function parsePsetexArgs(argv: Argv): PsetexArgs {
  const key = argv[1];
  const milliseconds = parseInt64(argv[2]);
  const value = argv[3];
  return { key, milliseconds, value };
}

/** SET, from commands/string/set.json. */
export function parseSetArgs(argv: Argv): SetArgs {
  const key = argv[1];
  const value = argv[2];
  let condition: ('nx' | 'xx') | undefined;
  let get = false;
  let expiration:
    | (
        | { readonly kind: 'seconds'; readonly value: () => Int64 }
        | { readonly kind: 'milliseconds'; readonly value: () => Int64 }
        | { readonly kind: 'unixTimeSeconds'; readonly value: () => Int64 }
        | { readonly kind: 'unixTimeMilliseconds'; readonly value: () => Int64 }
        | { readonly kind: 'keepttl' }
      )
    | undefined;
  let at = 3;
  while (at < argv.length) {
    if (argv[at].isToken('NX') && (condition === undefined || condition === 'nx')) {
      at++;
      condition = 'nx';
    } else if (argv[at].isToken('XX') && (condition === undefined || condition === 'xx')) {
      at++;
      condition = 'xx';
    } else if (argv[at].isToken('GET')) {
      at++;
      get = true;
    } else if (
      argv[at].isToken('EX') &&
      at + 1 < argv.length &&
      (expiration === undefined || expiration.kind === 'seconds')
    ) {
      at++;
      const secondsWord = argv[at++];
      expiration = { kind: 'seconds', value: () => parseInt64(secondsWord) };
    } else if (
      argv[at].isToken('PX') &&
      at + 1 < argv.length &&
      (expiration === undefined || expiration.kind === 'milliseconds')
    ) {
      at++;
      const millisecondsWord = argv[at++];
      expiration = { kind: 'milliseconds', value: () => parseInt64(millisecondsWord) };
    } else if (
      argv[at].isToken('EXAT') &&
      at + 1 < argv.length &&
      (expiration === undefined || expiration.kind === 'unixTimeSeconds')
    ) {
      at++;
      const unixTimeSecondsWord = argv[at++];
      expiration = { kind: 'unixTimeSeconds', value: () => parseInt64(unixTimeSecondsWord) };
    } else if (
      argv[at].isToken('PXAT') &&
      at + 1 < argv.length &&
      (expiration === undefined || expiration.kind === 'unixTimeMilliseconds')
    ) {
      at++;
      const unixTimeMillisecondsWord = argv[at++];
      expiration = { kind: 'unixTimeMilliseconds', value: () => parseInt64(unixTimeMillisecondsWord) };
    } else if (argv[at].isToken('KEEPTTL') && (expiration === undefined || expiration.kind === 'keepttl')) {
      at++;
      expiration = { kind: 'keepttl' };
    } else {
      break;
    }
  }
  if (at < argv.length) throw SYNTAX_ERROR;
  return { key, value, condition, get, expiration };
}

/** SETEX, from commands/string/setex.json. */
export function parseSetexArgs(argv: Argv): SetexArgs {
  const key = argv[1];
  const seconds = parseInt64(argv[2]);
  const value = argv[3];
  return { key, seconds, value };
}

/** SETNX, from commands/string/setnx.json. */
export function parseSetnxArgs(argv: Argv): SetnxArgs {
  const key = argv[1];
  const value = argv[2];
  return { key, value };
}

/** SETRANGE, from commands/string/setrange.json. */
export function parseSetrangeArgs(argv: Argv): SetrangeArgs {
  const key = argv[1];
  const offset = Number(within(parseInt64(argv[2]), 0, Infinity, OFFSET_IS_OUT_OF_RANGE));
  const value = argv[3];
  return { key, offset, value };
}

/** STRLEN, from commands/string/strlen.json. */
export function parseStrlenArgs(argv: Argv): StrlenArgs {
  const key = argv[1];
  return { key };
}

/** SUBSTR, from commands/string/substr.json. */
export function parseSubstrArgs(argv: Argv): SubstrArgs {
  const key = argv[1];
  const start = parseInt64(argv[2]);
  const end = parseInt64(argv[3]);
  return { key, start, end };
}
