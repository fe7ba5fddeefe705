// Generated from commands/string/ by `make generate`. Do not edit.

import type { ReplyContract } from '../../src/validation/contract.ts';
import { parseLcsArgs, parseSetArgs } from './parsers.ts';
import * as shapes from './shapes.js';

export const CONTRACTS: readonly ReplyContract[] = [
  { name: 'append', arity: 3, branches: [{ shape: shapes.isIntegerFrom0 }] },
  { name: 'decr', arity: 2, branches: [{ shape: shapes.isInt64 }] },
  { name: 'decrby', arity: 3, branches: [{ shape: shapes.isInt64 }] },
  { name: 'get', arity: 2, branches: [{ shape: shapes.isBulk }, { shape: shapes.isNull }] },
  { name: 'getdel', arity: 2, branches: [{ shape: shapes.isBulk }, { shape: shapes.isNull }] },
  { name: 'getex', arity: -2, branches: [{ shape: shapes.isBulk }, { shape: shapes.isNull }] },
  { name: 'getrange', arity: 4, branches: [{ shape: shapes.isBulk }] },
  { name: 'getset', arity: 3, branches: [{ shape: shapes.isBulk }, { shape: shapes.isNull }] },
  { name: 'incr', arity: 2, branches: [{ shape: shapes.isInt64 }] },
  { name: 'incrby', arity: 3, branches: [{ shape: shapes.isInt64 }] },
  { name: 'incrbyfloat', arity: 3, branches: [{ shape: shapes.isBulk }] },
  {
    name: 'lcs',
    arity: -3,
    branches: [
      { when: [{ none: ['len', 'idx'] }], shape: shapes.isBulk },
      { when: [{ all: ['len'] }], shape: shapes.isIntegerFrom0 },
      { when: [{ all: ['idx'] }], shape: shapes.isLcsMap },
    ],
    countArguments: (argv) => {
      const args = parseLcsArgs(argv);
      const rest = args.rest();
      return { len: Number(rest.len), idx: Number(rest.idx) };
    },
  },
  { name: 'mget', arity: -2, branches: [{ shape: shapes.isMgetArray }] },
  { name: 'mset', arity: -3, branches: [{ shape: shapes.isStatusEqualToOk }] },
  { name: 'msetnx', arity: -3, branches: [{ shape: shapes.isIntegerEqualTo1 }, { shape: shapes.isIntegerEqualTo0 }] },
  { name: 'psetex', arity: 4, branches: [{ shape: shapes.isStatusEqualToOk }] },
  {
    name: 'set',
    arity: -3,
    branches: [
      { when: [{ none: ['get'] }], shape: shapes.isStatusEqualToOk },
      { when: [{ any: ['nx', 'xx'], none: ['get'] }], shape: shapes.isNull },
      { when: [{ all: ['get'] }], shape: shapes.isBulk },
      { when: [{ all: ['get'] }], shape: shapes.isNull },
    ],
    countArguments: (argv) => {
      const args = parseSetArgs(argv);
      return { get: Number(args.get), nx: Number(args.condition === 'nx'), xx: Number(args.condition === 'xx') };
    },
  },
  { name: 'setex', arity: 4, branches: [{ shape: shapes.isStatusEqualToOk }] },
  { name: 'setnx', arity: 3, branches: [{ shape: shapes.isIntegerEqualTo1 }, { shape: shapes.isIntegerEqualTo0 }] },
  { name: 'setrange', arity: 4, branches: [{ shape: shapes.isIntegerFrom0 }] },
  { name: 'strlen', arity: 2, branches: [{ shape: shapes.isIntegerFrom0 }] },
  { name: 'substr', arity: 4, branches: [{ shape: shapes.isBulk }] },
];
