// Generated from commands/bitmap/ by `make generate`. Do not edit.

import type { ReplyContract } from '../../src/tools/validator/contract.ts';
import * as shapes from './shapes.js';

export const CONTRACTS: readonly ReplyContract[] = [
  {
    name: 'bitcount',
    arity: -2,
    branches: [{ summary: 'integer from 0. The number of bits that are 1.', shape: shapes.isIntegerFrom0 }],
  },
  {
    name: 'bitfield',
    arity: -2,
    branches: [{ summary: 'array. One element for each GET, SET and INCRBY.', shape: shapes.isBitfieldArray }],
  },
  {
    name: 'bitfield_ro',
    arity: -2,
    branches: [{ summary: 'array. One element for each GET.', shape: shapes.isBitfieldRoArray }],
  },
  {
    name: 'bitop',
    arity: -4,
    branches: [
      {
        summary: 'integer from 0. The length of the result, which is that of the longest source.',
        shape: shapes.isIntegerFrom0,
      },
    ],
  },
  {
    name: 'bitpos',
    arity: -3,
    branches: [
      {
        summary: 'integer from -1. Its offset from the start of the string, or -1 if there is none.',
        shape: shapes.isIntegerFromMinus1,
      },
    ],
  },
  {
    name: 'getbit',
    arity: 3,
    branches: [
      {
        summary: 'integer from 0 up to 1. The bit, which is 0 beyond the end of the string.',
        shape: shapes.isIntegerFrom0UpTo1,
      },
    ],
  },
  {
    name: 'setbit',
    arity: 4,
    branches: [
      { summary: 'integer from 0 up to 1. The bit that was there before.', shape: shapes.isIntegerFrom0UpTo1 },
    ],
  },
];
