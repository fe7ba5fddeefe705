// Generated from commands/string/ by `make generate`. Do not edit.

import type { ReplyContract } from '../../src/tools/validator/contract.ts';
import { parseLcsArgs, parseSetArgs } from './parsers.ts';
import * as shapes from './shapes.js';

export const CONTRACTS: readonly ReplyContract[] = [
  {
    name: 'append',
    arity: 3,
    branches: [{ summary: 'integer from 0. The length of the string afterwards.', shape: shapes.isIntegerFrom0 }],
  },
  { name: 'decr', arity: 2, branches: [{ summary: 'integer. The number afterwards.', shape: shapes.isInt64 }] },
  { name: 'decrby', arity: 3, branches: [{ summary: 'integer. The number afterwards.', shape: shapes.isInt64 }] },
  {
    name: 'get',
    arity: 2,
    branches: [
      { summary: 'bulk string. The value.', shape: shapes.isBulk },
      { summary: 'null. The key does not exist.', shape: shapes.isNull },
    ],
  },
  {
    name: 'getdel',
    arity: 2,
    branches: [
      { summary: 'bulk string. The value.', shape: shapes.isBulk },
      { summary: 'null. The key does not exist.', shape: shapes.isNull },
    ],
  },
  {
    name: 'getex',
    arity: -2,
    branches: [
      { summary: 'bulk string. The value.', shape: shapes.isBulk },
      { summary: 'null. The key does not exist.', shape: shapes.isNull },
    ],
  },
  {
    name: 'getrange',
    arity: 4,
    branches: [{ summary: 'bulk string. The bytes in the range, which may be none.', shape: shapes.isBulk }],
  },
  {
    name: 'getset',
    arity: 3,
    branches: [
      { summary: 'bulk string. The previous value.', shape: shapes.isBulk },
      { summary: 'null. The key did not exist.', shape: shapes.isNull },
    ],
  },
  { name: 'incr', arity: 2, branches: [{ summary: 'integer. The number afterwards.', shape: shapes.isInt64 }] },
  { name: 'incrby', arity: 3, branches: [{ summary: 'integer. The number afterwards.', shape: shapes.isInt64 }] },
  {
    name: 'incrbyfloat',
    arity: 3,
    branches: [{ summary: 'bulk string. The number afterwards.', shape: shapes.isBulk }],
  },
  {
    name: 'lcs',
    arity: -3,
    branches: [
      { summary: 'bulk string. The subsequence.', when: [{ none: ['len', 'idx'] }], shape: shapes.isBulk },
      { summary: 'integer from 0. Its length.', when: [{ all: ['len'] }], shape: shapes.isIntegerFrom0 },
      {
        summary: 'map. Where its runs lie in each string, last run first.',
        when: [{ all: ['idx'] }],
        shape: shapes.isLcsMap,
      },
    ],
    countArguments: (argv) => {
      const args = parseLcsArgs(argv);
      const rest = args.rest();
      return { len: Number(rest.len), idx: Number(rest.idx) };
    },
  },
  { name: 'mget', arity: -2, branches: [{ summary: 'array. One element for each key.', shape: shapes.isMgetArray }] },
  { name: 'mset', arity: -3, branches: [{ summary: 'status "OK"', shape: shapes.isStatusEqualToOk }] },
  {
    name: 'msetnx',
    arity: -3,
    branches: [
      { summary: 'integer 1. All were set.', shape: shapes.isIntegerEqualTo1 },
      { summary: 'integer 0. None was set, because one exists.', shape: shapes.isIntegerEqualTo0 },
    ],
  },
  { name: 'psetex', arity: 4, branches: [{ summary: 'status "OK"', shape: shapes.isStatusEqualToOk }] },
  {
    name: 'set',
    arity: -3,
    branches: [
      { summary: 'status "OK". It was set.', when: [{ none: ['get'] }], shape: shapes.isStatusEqualToOk },
      {
        summary: 'null. NX or XX kept it from being set.',
        when: [{ any: ['nx', 'xx'], none: ['get'] }],
        shape: shapes.isNull,
      },
      { summary: 'bulk string. The previous value.', when: [{ all: ['get'] }], shape: shapes.isBulk },
      { summary: 'null. There was no previous value.', when: [{ all: ['get'] }], shape: shapes.isNull },
    ],
    countArguments: (argv) => {
      const args = parseSetArgs(argv);
      return { get: Number(args.get), nx: Number(args.condition === 'nx'), xx: Number(args.condition === 'xx') };
    },
  },
  { name: 'setex', arity: 4, branches: [{ summary: 'status "OK"', shape: shapes.isStatusEqualToOk }] },
  {
    name: 'setnx',
    arity: 3,
    branches: [
      { summary: 'integer 1. It was set.', shape: shapes.isIntegerEqualTo1 },
      { summary: 'integer 0. The key exists.', shape: shapes.isIntegerEqualTo0 },
    ],
  },
  {
    name: 'setrange',
    arity: 4,
    branches: [{ summary: 'integer from 0. The length of the string afterwards.', shape: shapes.isIntegerFrom0 }],
  },
  {
    name: 'strlen',
    arity: 2,
    branches: [
      { summary: 'integer from 0. The length, or 0 if the key does not exist.', shape: shapes.isIntegerFrom0 },
    ],
  },
  {
    name: 'substr',
    arity: 4,
    branches: [{ summary: 'bulk string. The bytes in the range, which may be none.', shape: shapes.isBulk }],
  },
];
