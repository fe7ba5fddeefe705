// Generated from commands/list/ by `make generate`. Do not edit.

import type { ReplyContract } from '../../src/tools/validator/contract.ts';
import { parseLpopArgs, parseLposArgs, parseRpopArgs } from './parsers.ts';
import * as shapes from './shapes.js';

export const CONTRACTS: readonly ReplyContract[] = [
  {
    name: 'blmove',
    arity: 6,
    branches: [
      { summary: 'bulk string. The element.', shape: shapes.isBulk },
      { summary: 'null (a null array in RESP2). The time ran out.', shape: shapes.isNullArray },
      { summary: 'null. The source does not exist, and a transaction or script cannot wait.', shape: shapes.isNull },
    ],
  },
  {
    name: 'blmpop',
    arity: -5,
    branches: [
      { summary: 'array', shape: shapes.isBlmpopArray2 },
      { summary: 'null (a null array in RESP2). The time ran out.', shape: shapes.isNullArray },
    ],
  },
  {
    name: 'blpop',
    arity: -3,
    branches: [
      { summary: 'array', shape: shapes.isBlpopArray },
      { summary: 'null (a null array in RESP2). The time ran out.', shape: shapes.isNullArray },
    ],
  },
  {
    name: 'brpop',
    arity: -3,
    branches: [
      { summary: 'array', shape: shapes.isBlpopArray },
      { summary: 'null (a null array in RESP2). The time ran out.', shape: shapes.isNullArray },
    ],
  },
  {
    name: 'brpoplpush',
    arity: 4,
    branches: [
      { summary: 'bulk string. The element.', shape: shapes.isBulk },
      { summary: 'null (a null array in RESP2). The time ran out.', shape: shapes.isNullArray },
      { summary: 'null. The source does not exist, and a transaction or script cannot wait.', shape: shapes.isNull },
    ],
  },
  {
    name: 'lindex',
    arity: 3,
    branches: [
      { summary: 'bulk string. The element.', shape: shapes.isBulk },
      { summary: 'null. The key or the index does not exist.', shape: shapes.isNull },
    ],
  },
  {
    name: 'linsert',
    arity: 5,
    branches: [
      { summary: 'integer from 1. The length of the list afterwards.', shape: shapes.isIntegerFrom1 },
      { summary: 'integer 0. The key does not exist.', shape: shapes.isIntegerEqualTo0 },
      { summary: 'integer -1. The pivot is not in the list.', shape: shapes.isIntegerEqualToMinus1 },
    ],
  },
  {
    name: 'llen',
    arity: 2,
    branches: [{ summary: 'integer from 0. The length; 0 for a missing key.', shape: shapes.isIntegerFrom0 }],
  },
  {
    name: 'lmove',
    arity: 5,
    branches: [
      { summary: 'bulk string. The element.', shape: shapes.isBulk },
      { summary: 'null. The source does not exist.', shape: shapes.isNull },
    ],
  },
  {
    name: 'lmpop',
    arity: -4,
    branches: [
      { summary: 'array', shape: shapes.isBlmpopArray2 },
      { summary: 'null (a null array in RESP2). None of the keys exists.', shape: shapes.isNullArray },
    ],
  },
  {
    name: 'lpop',
    arity: -2,
    branches: [
      { summary: 'bulk string. The element.', when: [{ none: ['count'] }], shape: shapes.isBulk },
      { summary: 'null. The key does not exist.', when: [{ none: ['count'] }], shape: shapes.isNull },
      {
        summary: 'array. The elements, in the order they were taken.',
        when: [{ all: ['count'] }],
        shape: shapes.isLpopArray,
      },
      {
        summary: 'null (a null array in RESP2). The key does not exist.',
        when: [{ all: ['count'] }],
        shape: shapes.isNullArray,
      },
    ],
    countArguments: (argv) => {
      const args = parseLpopArgs(argv);
      return { count: Number(args.count !== undefined) };
    },
  },
  {
    name: 'lpos',
    arity: -3,
    branches: [
      { summary: 'integer from 0. The index.', when: [{ none: ['num-matches'] }], shape: shapes.isIntegerFrom0 },
      { summary: 'null. Nothing matches.', when: [{ none: ['num-matches'] }], shape: shapes.isNull },
      {
        summary: 'array. The indexes, in the order they were found.',
        when: [{ all: ['num-matches'] }],
        shape: shapes.isLposArray,
      },
    ],
    countArguments: (argv) => {
      const args = parseLposArgs(argv);
      return { 'num-matches': Number(args.count !== undefined) };
    },
  },
  {
    name: 'lpush',
    arity: -3,
    branches: [{ summary: 'integer from 1. The length of the list afterwards.', shape: shapes.isIntegerFrom1 }],
  },
  {
    name: 'lpushx',
    arity: -3,
    branches: [
      {
        summary: 'integer from 0. The length of the list afterwards; 0 if there is none.',
        shape: shapes.isIntegerFrom0,
      },
    ],
  },
  {
    name: 'lrange',
    arity: 4,
    branches: [{ summary: 'array. The elements, from left to right.', shape: shapes.isLpopArray }],
  },
  {
    name: 'lrem',
    arity: 4,
    branches: [{ summary: 'integer from 0. How many were removed.', shape: shapes.isIntegerFrom0 }],
  },
  { name: 'lset', arity: 4, branches: [{ summary: 'status "OK"', shape: shapes.isStatusEqualToOk }] },
  { name: 'ltrim', arity: 4, branches: [{ summary: 'status "OK"', shape: shapes.isStatusEqualToOk }] },
  {
    name: 'rpop',
    arity: -2,
    branches: [
      { summary: 'bulk string. The element.', when: [{ none: ['count'] }], shape: shapes.isBulk },
      { summary: 'null. The key does not exist.', when: [{ none: ['count'] }], shape: shapes.isNull },
      {
        summary: 'array. The elements, in the order they were taken.',
        when: [{ all: ['count'] }],
        shape: shapes.isLpopArray,
      },
      {
        summary: 'null (a null array in RESP2). The key does not exist.',
        when: [{ all: ['count'] }],
        shape: shapes.isNullArray,
      },
    ],
    countArguments: (argv) => {
      const args = parseRpopArgs(argv);
      return { count: Number(args.count !== undefined) };
    },
  },
  {
    name: 'rpoplpush',
    arity: 3,
    branches: [
      { summary: 'bulk string. The element.', shape: shapes.isBulk },
      { summary: 'null. The source does not exist.', shape: shapes.isNull },
    ],
  },
  {
    name: 'rpush',
    arity: -3,
    branches: [{ summary: 'integer from 1. The length of the list afterwards.', shape: shapes.isIntegerFrom1 }],
  },
  {
    name: 'rpushx',
    arity: -3,
    branches: [
      {
        summary: 'integer from 0. The length of the list afterwards; 0 if there is none.',
        shape: shapes.isIntegerFrom0,
      },
    ],
  },
];
