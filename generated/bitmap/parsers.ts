// Generated from commands/bitmap/ by `make generate`. Do not edit.

import {
  type BitOffset,
  type BitType,
  parseBitIndex,
  parseBitOffset,
  parseBitType,
} from '../../src/core/arguments/bits.ts';
import { parseInt64, parseInteger, within } from '../../src/core/arguments/numbers.ts';
import { wordsBetween } from '../../src/core/arguments/words.ts';
import type { Argv } from '../../src/core/bytes/bytes.ts';
import type { Int64 } from '../../src/core/numbers/integer.ts';
import { SYNTAX_ERROR } from '../../src/core/resp/errors.ts';
import { ReplyError } from '../../src/core/resp/reply.ts';
import type {
  BitcountArgs,
  BitfieldArgs,
  BitfieldRest,
  BitfieldRoArgs,
  BitfieldRoRest,
  BitfieldRoVet,
  BitfieldVet,
  BitopArgs,
  BitposArgs,
  BitposRest,
  GetbitArgs,
  SetbitArgs,
} from './types.ts';

const INVALID_OVERFLOW_TYPE_SPECIFIED = new ReplyError('ERR Invalid OVERFLOW type specified');
const BITOP_NOT_MUST_BE_CALLED_WITH = new ReplyError('ERR BITOP NOT must be called with a single source key.');
const THE_BIT_ARGUMENT_MUST_BE_1 = new ReplyError('ERR The bit argument must be 1 or 0.');
const BIT_IS_NOT_AN_INTEGER_OR = new ReplyError('ERR bit is not an integer or out of range');

/** BITCOUNT, from commands/bitmap/bitcount.json. */
export function parseBitcountArgs(argv: Argv): BitcountArgs {
  if (argv.length > 5) throw SYNTAX_ERROR;
  const key = argv[1];
  let range: { readonly start: Int64; readonly end: Int64; readonly unit: ('byte' | 'bit') | undefined } | undefined;
  let at = 2;
  if (at < argv.length) {
    if (at + 2 > argv.length) throw SYNTAX_ERROR;
    const start = parseInt64(argv[at++]);
    const end = parseInt64(argv[at++]);
    let unit: ('byte' | 'bit') | undefined;
    if (at < argv.length) {
      let chosen: 'byte' | 'bit';
      if (argv[at].isToken('BYTE')) {
        at++;
        chosen = 'byte';
      } else if (argv[at].isToken('BIT')) {
        at++;
        chosen = 'bit';
      } else {
        throw SYNTAX_ERROR;
      }
      unit = chosen;
    }
    range = { start, end, unit };
  }
  if (at < argv.length) throw SYNTAX_ERROR;
  return { key, range };
}

/** BITFIELD, from commands/bitmap/bitfield.json. */
export function parseBitfieldArgs(argv: Argv): BitfieldArgs {
  const key = argv[1];
  const rest = (vet: BitfieldVet): BitfieldRest => {
    const operations: (
      | { readonly kind: 'get'; readonly field: { readonly encoding: BitType; readonly offset: BitOffset } }
      | {
          readonly kind: 'set';
          readonly field: { readonly encoding: BitType; readonly offset: BitOffset };
          readonly value: Int64;
        }
      | {
          readonly kind: 'incrby';
          readonly field: { readonly encoding: BitType; readonly offset: BitOffset };
          readonly increment: Int64;
        }
      | { readonly kind: 'overflow'; readonly value: 'wrap' | 'sat' | 'fail' }
    )[] = [];
    let at = 2;
    while (at < argv.length) {
      if (argv[at].isToken('GET') && at + 2 < argv.length) {
        at++;
        const encoding = parseBitType(argv[at++]);
        const offset = parseBitOffset(argv[at++]);
        const field = { encoding, offset };
        vet.field(field);
        operations.push({ kind: 'get', field });
      } else if (argv[at].isToken('SET') && at + 3 < argv.length) {
        at++;
        const encoding2 = parseBitType(argv[at++]);
        const offset2 = parseBitOffset(argv[at++]);
        const field2 = { encoding: encoding2, offset: offset2 };
        vet.field(field2);
        const value = parseInt64(argv[at++]);
        operations.push({ kind: 'set', field: field2, value });
      } else if (argv[at].isToken('INCRBY') && at + 3 < argv.length) {
        at++;
        const encoding3 = parseBitType(argv[at++]);
        const offset3 = parseBitOffset(argv[at++]);
        const field3 = { encoding: encoding3, offset: offset3 };
        vet.field(field3);
        const increment = parseInt64(argv[at++]);
        operations.push({ kind: 'incrby', field: field3, increment });
      } else if (argv[at].isToken('OVERFLOW') && at + 1 < argv.length) {
        at++;
        let chosen: 'wrap' | 'sat' | 'fail';
        if (argv[at].isToken('WRAP')) {
          at++;
          chosen = 'wrap';
        } else if (argv[at].isToken('SAT')) {
          at++;
          chosen = 'sat';
        } else if (argv[at].isToken('FAIL')) {
          at++;
          chosen = 'fail';
        } else {
          throw INVALID_OVERFLOW_TYPE_SPECIFIED;
        }
        operations.push({ kind: 'overflow', value: chosen });
      } else {
        break;
      }
    }
    if (at < argv.length) throw SYNTAX_ERROR;
    return { operations };
  };
  return { key, rest };
}

/** BITFIELD_RO, from commands/bitmap/bitfield_ro.json. */
export function parseBitfieldRoArgs(argv: Argv): BitfieldRoArgs {
  const key = argv[1];
  const rest = (vet: BitfieldRoVet): BitfieldRoRest => {
    const operations: (
      | { readonly kind: 'get'; readonly field: { readonly encoding: BitType; readonly offset: BitOffset } }
      | {
          readonly kind: 'set';
          readonly field: { readonly encoding: BitType; readonly offset: BitOffset };
          readonly value: Int64;
        }
      | {
          readonly kind: 'incrby';
          readonly field: { readonly encoding: BitType; readonly offset: BitOffset };
          readonly increment: Int64;
        }
      | { readonly kind: 'overflow'; readonly value: 'wrap' | 'sat' | 'fail' }
    )[] = [];
    let at = 2;
    while (at < argv.length) {
      if (argv[at].isToken('GET') && at + 2 < argv.length) {
        at++;
        const encoding = parseBitType(argv[at++]);
        const offset = parseBitOffset(argv[at++]);
        const field = { encoding, offset };
        vet.field(field);
        operations.push({ kind: 'get', field });
      } else if (argv[at].isToken('SET') && at + 3 < argv.length) {
        at++;
        const encoding2 = parseBitType(argv[at++]);
        const offset2 = parseBitOffset(argv[at++]);
        const field2 = { encoding: encoding2, offset: offset2 };
        vet.field(field2);
        const value = parseInt64(argv[at++]);
        operations.push({ kind: 'set', field: field2, value });
      } else if (argv[at].isToken('INCRBY') && at + 3 < argv.length) {
        at++;
        const encoding3 = parseBitType(argv[at++]);
        const offset3 = parseBitOffset(argv[at++]);
        const field3 = { encoding: encoding3, offset: offset3 };
        vet.field(field3);
        const increment = parseInt64(argv[at++]);
        operations.push({ kind: 'incrby', field: field3, increment });
      } else if (argv[at].isToken('OVERFLOW') && at + 1 < argv.length) {
        at++;
        let chosen: 'wrap' | 'sat' | 'fail';
        if (argv[at].isToken('WRAP')) {
          at++;
          chosen = 'wrap';
        } else if (argv[at].isToken('SAT')) {
          at++;
          chosen = 'sat';
        } else if (argv[at].isToken('FAIL')) {
          at++;
          chosen = 'fail';
        } else {
          throw INVALID_OVERFLOW_TYPE_SPECIFIED;
        }
        operations.push({ kind: 'overflow', value: chosen });
      } else {
        break;
      }
    }
    if (at < argv.length) throw SYNTAX_ERROR;
    return { operations };
  };
  return { key, rest };
}

/** BITOP, from commands/bitmap/bitop.json. */
export function parseBitopArgs(argv: Argv): BitopArgs {
  let at = 1;
  let operation: 'and' | 'or' | 'xor' | 'not';
  if (argv[at].isToken('AND')) {
    at++;
    operation = 'and';
  } else if (argv[at].isToken('OR')) {
    at++;
    operation = 'or';
  } else if (argv[at].isToken('XOR')) {
    at++;
    operation = 'xor';
  } else if (argv[at].isToken('NOT')) {
    at++;
    operation = 'not';
  } else {
    throw SYNTAX_ERROR;
  }
  const destkey = argv[at++];
  const keys = wordsBetween(argv, at);
  at = argv.length;
  if (operation === 'not' && keys.length > 1) throw BITOP_NOT_MUST_BE_CALLED_WITH;
  return { operation, destkey, keys };
}

/** BITPOS, from commands/bitmap/bitpos.json. */
export function parseBitposArgs(argv: Argv): BitposArgs {
  const key = argv[1];
  const bit = Number(within(parseInt64(argv[2]), 0, 1, THE_BIT_ARGUMENT_MUST_BE_1));
  const rest = (): BitposRest => {
    let range:
      | (
          | { readonly kind: 'open'; readonly start: number }
          | { readonly kind: 'closed'; readonly start: number; readonly end: number }
          | {
              readonly kind: 'withUnit';
              readonly start: number;
              readonly end: () => number;
              readonly unit: 'byte' | 'bit';
            }
        )
      | undefined;
    let at = 3;
    if (at < argv.length) {
      let chosen:
        | { readonly kind: 'open'; readonly start: number }
        | { readonly kind: 'closed'; readonly start: number; readonly end: number }
        | {
            readonly kind: 'withUnit';
            readonly start: number;
            readonly end: () => number;
            readonly unit: 'byte' | 'bit';
          };
      if (at + 1 === argv.length) {
        const start = parseInteger(argv[at++]);
        chosen = { kind: 'open', start };
      } else if (at + 2 === argv.length) {
        if (at + 2 > argv.length) throw SYNTAX_ERROR;
        const start2 = parseInteger(argv[at++]);
        const end = parseInteger(argv[at++]);
        chosen = { kind: 'closed', start: start2, end };
      } else if (at + 3 === argv.length) {
        if (at + 3 > argv.length) throw SYNTAX_ERROR;
        const start3 = parseInteger(argv[at++]);
        const endWord = argv[at++];
        const end2 = () => parseInteger(endWord);
        let unit: 'byte' | 'bit';
        if (argv[at].isToken('BYTE')) {
          at++;
          unit = 'byte';
        } else if (argv[at].isToken('BIT')) {
          at++;
          unit = 'bit';
        } else {
          throw SYNTAX_ERROR;
        }
        chosen = { kind: 'withUnit', start: start3, end: end2, unit };
      } else {
        throw SYNTAX_ERROR;
      }
      range = chosen;
    }
    if (at < argv.length) throw SYNTAX_ERROR;
    return { range };
  };
  return { key, bit, rest };
}

/** GETBIT, from commands/bitmap/getbit.json. */
export function parseGetbitArgs(argv: Argv): GetbitArgs {
  const key = argv[1];
  const offset = parseBitIndex(argv[2]);
  return { key, offset };
}

/** SETBIT, from commands/bitmap/setbit.json. */
export function parseSetbitArgs(argv: Argv): SetbitArgs {
  const key = argv[1];
  const offset = parseBitIndex(argv[2]);
  const valueWord = argv[3];
  const value = () => Number(within(parseInt64(valueWord, BIT_IS_NOT_AN_INTEGER_OR), 0, 1, BIT_IS_NOT_AN_INTEGER_OR));
  return { key, offset, value };
}
