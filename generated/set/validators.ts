// Generated from commands/set/ by `make generate`. Do not edit.

import type { ReplyContract } from '../../src/validation/contract.ts';
import { parseSpopArgs, parseSrandmemberArgs } from './parsers.ts';
import * as shapes from './shapes.js';

export const CONTRACTS: readonly ReplyContract[] = [
  { name: 'sadd', arity: -3, branches: [{ shape: shapes.isIntegerFrom0 }] },
  { name: 'scard', arity: 2, branches: [{ shape: shapes.isIntegerFrom0 }] },
  { name: 'sdiff', arity: -2, branches: [{ shape: shapes.isSdiffSet }] },
  { name: 'sdiffstore', arity: -3, branches: [{ shape: shapes.isIntegerFrom0 }] },
  { name: 'sinter', arity: -2, branches: [{ shape: shapes.isSdiffSet }] },
  { name: 'sintercard', arity: -3, branches: [{ shape: shapes.isIntegerFrom0 }] },
  { name: 'sinterstore', arity: -3, branches: [{ shape: shapes.isIntegerFrom0 }] },
  { name: 'sismember', arity: 3, branches: [{ shape: shapes.isIntegerEqualTo1 }, { shape: shapes.isIntegerEqualTo0 }] },
  { name: 'smembers', arity: 2, branches: [{ shape: shapes.isSdiffSet }] },
  { name: 'smismember', arity: -3, branches: [{ shape: shapes.isSmismemberArray }] },
  { name: 'smove', arity: 4, branches: [{ shape: shapes.isIntegerEqualTo1 }, { shape: shapes.isIntegerEqualTo0 }] },
  {
    name: 'spop',
    arity: -2,
    branches: [
      { when: [{ none: ['count'] }], shape: shapes.isNull },
      { when: [{ none: ['count'] }], shape: shapes.isBulk },
      { when: [{ all: ['count'] }], shape: shapes.isSdiffSet },
    ],
    countArguments: (argv) => {
      const args = parseSpopArgs(argv);
      return { count: Number(args.count !== undefined) };
    },
  },
  {
    name: 'srandmember',
    arity: -2,
    branches: [
      { when: [{ none: ['count'] }], shape: shapes.isNull },
      { when: [{ none: ['count'] }], shape: shapes.isBulk },
      { when: [{ all: ['count'] }], shape: shapes.isSrandmemberArray },
    ],
    countArguments: (argv) => {
      const args = parseSrandmemberArgs(argv);
      return { count: Number(args.count !== undefined) };
    },
  },
  { name: 'srem', arity: -3, branches: [{ shape: shapes.isIntegerFrom0 }] },
  { name: 'sscan', arity: -3, branches: [{ shape: shapes.isSscanArray }] },
  { name: 'sunion', arity: -2, branches: [{ shape: shapes.isSdiffSet }] },
  { name: 'sunionstore', arity: -3, branches: [{ shape: shapes.isIntegerFrom0 }] },
];
