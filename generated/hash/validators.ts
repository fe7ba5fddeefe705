// Generated from commands/hash/ by `make generate`. Do not edit.

import type { ReplyContract } from '../../src/tools/validator/contract.ts';
import { parseHrandfieldArgs } from './parsers.ts';
import * as shapes from './shapes.js';

export const CONTRACTS: readonly ReplyContract[] = [
  {
    name: 'hdel',
    arity: -3,
    branches: [{ summary: 'integer from 0. How many of the fields existed.', shape: shapes.isIntegerFrom0 }],
  },
  {
    name: 'hexists',
    arity: 3,
    branches: [
      { summary: 'integer 1. It has.', shape: shapes.isIntegerEqualTo1 },
      { summary: 'integer 0. The key or the field does not exist.', shape: shapes.isIntegerEqualTo0 },
    ],
  },
  {
    name: 'hexpire',
    arity: -6,
    branches: [{ summary: 'array. One element for each field.', shape: shapes.isHexpireArray }],
  },
  {
    name: 'hexpireat',
    arity: -6,
    branches: [{ summary: 'array. One element for each field.', shape: shapes.isHexpireArray }],
  },
  {
    name: 'hexpiretime',
    arity: -5,
    branches: [{ summary: 'array. One element for each field.', shape: shapes.isHexpiretimeArray }],
  },
  {
    name: 'hget',
    arity: 3,
    branches: [
      { summary: 'bulk string. The value.', shape: shapes.isBulk },
      { summary: 'null. The key or the field does not exist.', shape: shapes.isNull },
    ],
  },
  { name: 'hgetall', arity: 2, branches: [{ summary: 'map. The value of each field.', shape: shapes.isHgetallMap }] },
  { name: 'hincrby', arity: 4, branches: [{ summary: 'integer. The number afterwards.', shape: shapes.isInt64 }] },
  {
    name: 'hincrbyfloat',
    arity: 4,
    branches: [{ summary: 'bulk string. The number afterwards.', shape: shapes.isBulk }],
  },
  { name: 'hkeys', arity: 2, branches: [{ summary: 'array. The fields.', shape: shapes.isHkeysArray }] },
  {
    name: 'hlen',
    arity: 2,
    branches: [{ summary: 'integer from 0. The count, or 0 if the key does not exist.', shape: shapes.isIntegerFrom0 }],
  },
  {
    name: 'hmget',
    arity: -3,
    branches: [{ summary: 'array. One element for each field.', shape: shapes.isHmgetArray }],
  },
  { name: 'hmset', arity: -4, branches: [{ summary: 'status "OK"', shape: shapes.isStatusEqualToOk }] },
  {
    name: 'hpersist',
    arity: -5,
    branches: [{ summary: 'array. One element for each field.', shape: shapes.isHpersistArray }],
  },
  {
    name: 'hpexpire',
    arity: -6,
    branches: [{ summary: 'array. One element for each field.', shape: shapes.isHexpireArray }],
  },
  {
    name: 'hpexpireat',
    arity: -6,
    branches: [{ summary: 'array. One element for each field.', shape: shapes.isHexpireArray }],
  },
  {
    name: 'hpexpiretime',
    arity: -5,
    branches: [{ summary: 'array. One element for each field.', shape: shapes.isHexpiretimeArray }],
  },
  {
    name: 'hpttl',
    arity: -5,
    branches: [{ summary: 'array. One element for each field.', shape: shapes.isHexpiretimeArray }],
  },
  {
    name: 'hrandfield',
    arity: -2,
    branches: [
      { summary: 'bulk string. A field.', when: [{ none: ['count'] }], shape: shapes.isBulk },
      { summary: 'null. The key does not exist.', when: [{ none: ['count'] }], shape: shapes.isNull },
      { summary: 'array. Fields.', when: [{ all: ['count'], none: ['withvalues'] }], shape: shapes.isHkeysArray },
      {
        summary: 'array (flat in RESP2). Fields with their values.',
        when: [{ all: ['withvalues'] }],
        shape: shapes.isHrandfieldFlatPairs,
      },
    ],
    countArguments: (argv) => {
      const args = parseHrandfieldArgs(argv);
      const rest = args.rest();
      return { count: Number(args.count !== undefined), withvalues: Number(rest.withvalues) };
    },
  },
  { name: 'hscan', arity: -3, branches: [{ summary: 'array', shape: shapes.isHscanArray }] },
  {
    name: 'hset',
    arity: -4,
    branches: [{ summary: 'integer from 0. How many of the fields are new.', shape: shapes.isIntegerFrom0 }],
  },
  {
    name: 'hsetnx',
    arity: 4,
    branches: [
      { summary: 'integer 1. It was set.', shape: shapes.isIntegerEqualTo1 },
      { summary: 'integer 0. The field exists.', shape: shapes.isIntegerEqualTo0 },
    ],
  },
  {
    name: 'hstrlen',
    arity: 3,
    branches: [
      {
        summary: 'integer from 0. The length, or 0 if the key or the field does not exist.',
        shape: shapes.isIntegerFrom0,
      },
    ],
  },
  {
    name: 'httl',
    arity: -5,
    branches: [{ summary: 'array. One element for each field.', shape: shapes.isHexpiretimeArray }],
  },
  { name: 'hvals', arity: 2, branches: [{ summary: 'array. The values.', shape: shapes.isHkeysArray }] },
];
