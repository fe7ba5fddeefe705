// Generated from commands/list/ by `make generate`. Do not edit.

import type { ReplyContract } from '../../src/validation/contract.ts';
import { parseLpopArgs, parseLposArgs, parseRpopArgs } from './parsers.ts';
import * as shapes from './shapes.js';

export const CONTRACTS: readonly ReplyContract[] = [
  {
    name: 'blmove',
    arity: 6,
    branches: [{ shape: shapes.isBulk }, { shape: shapes.isNullArray }, { shape: shapes.isNull }],
  },
  { name: 'blmpop', arity: -5, branches: [{ shape: shapes.isBlmpopArray2 }, { shape: shapes.isNullArray }] },
  { name: 'blpop', arity: -3, branches: [{ shape: shapes.isBlpopArray }, { shape: shapes.isNullArray }] },
  { name: 'brpop', arity: -3, branches: [{ shape: shapes.isBlpopArray }, { shape: shapes.isNullArray }] },
  {
    name: 'brpoplpush',
    arity: 4,
    branches: [{ shape: shapes.isBulk }, { shape: shapes.isNullArray }, { shape: shapes.isNull }],
  },
  { name: 'lindex', arity: 3, branches: [{ shape: shapes.isBulk }, { shape: shapes.isNull }] },
  {
    name: 'linsert',
    arity: 5,
    branches: [
      { shape: shapes.isIntegerFrom1 },
      { shape: shapes.isIntegerEqualTo0 },
      { shape: shapes.isIntegerEqualToMinus1 },
    ],
  },
  { name: 'llen', arity: 2, branches: [{ shape: shapes.isIntegerFrom0 }] },
  { name: 'lmove', arity: 5, branches: [{ shape: shapes.isBulk }, { shape: shapes.isNull }] },
  { name: 'lmpop', arity: -4, branches: [{ shape: shapes.isBlmpopArray2 }, { shape: shapes.isNullArray }] },
  {
    name: 'lpop',
    arity: -2,
    branches: [
      { when: [{ none: ['count'] }], shape: shapes.isBulk },
      { when: [{ none: ['count'] }], shape: shapes.isNull },
      { when: [{ all: ['count'] }], shape: shapes.isLpopArray },
      { when: [{ all: ['count'] }], shape: shapes.isNullArray },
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
      { when: [{ none: ['num-matches'] }], shape: shapes.isIntegerFrom0 },
      { when: [{ none: ['num-matches'] }], shape: shapes.isNull },
      { when: [{ all: ['num-matches'] }], shape: shapes.isLposArray },
    ],
    countArguments: (argv) => {
      const args = parseLposArgs(argv);
      return { 'num-matches': Number(args.count !== undefined) };
    },
  },
  { name: 'lpush', arity: -3, branches: [{ shape: shapes.isIntegerFrom1 }] },
  { name: 'lpushx', arity: -3, branches: [{ shape: shapes.isIntegerFrom0 }] },
  { name: 'lrange', arity: 4, branches: [{ shape: shapes.isLpopArray }] },
  { name: 'lrem', arity: 4, branches: [{ shape: shapes.isIntegerFrom0 }] },
  { name: 'lset', arity: 4, branches: [{ shape: shapes.isStatusEqualToOk }] },
  { name: 'ltrim', arity: 4, branches: [{ shape: shapes.isStatusEqualToOk }] },
  {
    name: 'rpop',
    arity: -2,
    branches: [
      { when: [{ none: ['count'] }], shape: shapes.isBulk },
      { when: [{ none: ['count'] }], shape: shapes.isNull },
      { when: [{ all: ['count'] }], shape: shapes.isLpopArray },
      { when: [{ all: ['count'] }], shape: shapes.isNullArray },
    ],
    countArguments: (argv) => {
      const args = parseRpopArgs(argv);
      return { count: Number(args.count !== undefined) };
    },
  },
  { name: 'rpoplpush', arity: 3, branches: [{ shape: shapes.isBulk }, { shape: shapes.isNull }] },
  { name: 'rpush', arity: -3, branches: [{ shape: shapes.isIntegerFrom1 }] },
  { name: 'rpushx', arity: -3, branches: [{ shape: shapes.isIntegerFrom0 }] },
];
