// Generated from commands/hash/ by `make generate`. Do not edit.

import type { ReplyContract } from '../../src/validation/contract.ts';
import { parseHrandfieldArgs } from './parsers.ts';
import * as shapes from './shapes.js';

export const CONTRACTS: readonly ReplyContract[] = [
  { name: 'hdel', arity: -3, branches: [{ shape: shapes.isIntegerFrom0 }] },
  { name: 'hexists', arity: 3, branches: [{ shape: shapes.isIntegerEqualTo1 }, { shape: shapes.isIntegerEqualTo0 }] },
  { name: 'hexpire', arity: -6, branches: [{ shape: shapes.isHexpireArray }] },
  { name: 'hexpireat', arity: -6, branches: [{ shape: shapes.isHexpireArray }] },
  { name: 'hexpiretime', arity: -5, branches: [{ shape: shapes.isHexpiretimeArray }] },
  { name: 'hget', arity: 3, branches: [{ shape: shapes.isBulk }, { shape: shapes.isNull }] },
  { name: 'hgetall', arity: 2, branches: [{ shape: shapes.isHgetallMap }] },
  { name: 'hincrby', arity: 4, branches: [{ shape: shapes.isInt64 }] },
  { name: 'hincrbyfloat', arity: 4, branches: [{ shape: shapes.isBulk }] },
  { name: 'hkeys', arity: 2, branches: [{ shape: shapes.isHkeysArray }] },
  { name: 'hlen', arity: 2, branches: [{ shape: shapes.isIntegerFrom0 }] },
  { name: 'hmget', arity: -3, branches: [{ shape: shapes.isHmgetArray }] },
  { name: 'hmset', arity: -4, branches: [{ shape: shapes.isStatusEqualToOk }] },
  { name: 'hpersist', arity: -5, branches: [{ shape: shapes.isHpersistArray }] },
  { name: 'hpexpire', arity: -6, branches: [{ shape: shapes.isHexpireArray }] },
  { name: 'hpexpireat', arity: -6, branches: [{ shape: shapes.isHexpireArray }] },
  { name: 'hpexpiretime', arity: -5, branches: [{ shape: shapes.isHexpiretimeArray }] },
  { name: 'hpttl', arity: -5, branches: [{ shape: shapes.isHexpiretimeArray }] },
  {
    name: 'hrandfield',
    arity: -2,
    branches: [
      { when: [{ none: ['count'] }], shape: shapes.isBulk },
      { when: [{ none: ['count'] }], shape: shapes.isNull },
      { when: [{ all: ['count'], none: ['withvalues'] }], shape: shapes.isHkeysArray },
      { when: [{ all: ['withvalues'] }], shape: shapes.isHrandfieldFlatPairs },
    ],
    countArguments: (argv) => {
      const args = parseHrandfieldArgs(argv);
      const rest = args.rest();
      return { count: Number(args.count !== undefined), withvalues: Number(rest.withvalues) };
    },
  },
  { name: 'hscan', arity: -3, branches: [{ shape: shapes.isHscanArray }] },
  { name: 'hset', arity: -4, branches: [{ shape: shapes.isIntegerFrom0 }] },
  { name: 'hsetnx', arity: 4, branches: [{ shape: shapes.isIntegerEqualTo1 }, { shape: shapes.isIntegerEqualTo0 }] },
  { name: 'hstrlen', arity: 3, branches: [{ shape: shapes.isIntegerFrom0 }] },
  { name: 'httl', arity: -5, branches: [{ shape: shapes.isHexpiretimeArray }] },
  { name: 'hvals', arity: 2, branches: [{ shape: shapes.isHkeysArray }] },
];
