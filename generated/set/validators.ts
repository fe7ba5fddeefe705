// Generated from commands/set/ by `make generate`. Do not edit.

import type { ReplyContract } from '../../src/tools/validator/contract.ts';
import { parseSpopArgs, parseSrandmemberArgs } from './parsers.ts';
import * as shapes from './shapes.js';

export const CONTRACTS: readonly ReplyContract[] = [
  {
    name: 'sadd',
    arity: -3,
    branches: [{ summary: 'integer from 0. How many of them were new.', shape: shapes.isIntegerFrom0 }],
  },
  {
    name: 'scard',
    arity: 2,
    branches: [{ summary: 'integer from 0. The count, or 0 if the key does not exist.', shape: shapes.isIntegerFrom0 }],
  },
  { name: 'sdiff', arity: -2, branches: [{ summary: 'set. The difference.', shape: shapes.isSdiffSet }] },
  {
    name: 'sdiffstore',
    arity: -3,
    branches: [
      {
        summary: 'integer from 0. The size of the result. An empty one deletes the destination.',
        shape: shapes.isIntegerFrom0,
      },
    ],
  },
  { name: 'sinter', arity: -2, branches: [{ summary: 'set. The intersection.', shape: shapes.isSdiffSet }] },
  {
    name: 'sintercard',
    arity: -3,
    branches: [
      { summary: 'integer from 0. The count, which stops at a limit other than 0.', shape: shapes.isIntegerFrom0 },
    ],
  },
  {
    name: 'sinterstore',
    arity: -3,
    branches: [
      {
        summary: 'integer from 0. The size of the result. An empty one deletes the destination.',
        shape: shapes.isIntegerFrom0,
      },
    ],
  },
  {
    name: 'sismember',
    arity: 3,
    branches: [
      { summary: 'integer 1. It is a member.', shape: shapes.isIntegerEqualTo1 },
      { summary: 'integer 0. It is no member, or the key does not exist.', shape: shapes.isIntegerEqualTo0 },
    ],
  },
  { name: 'smembers', arity: 2, branches: [{ summary: 'set. The members.', shape: shapes.isSdiffSet }] },
  {
    name: 'smismember',
    arity: -3,
    branches: [{ summary: 'array. One answer for each value.', shape: shapes.isSmismemberArray }],
  },
  {
    name: 'smove',
    arity: 4,
    branches: [
      { summary: 'integer 1. It was moved.', shape: shapes.isIntegerEqualTo1 },
      { summary: 'integer 0. It is not in the source.', shape: shapes.isIntegerEqualTo0 },
    ],
  },
  {
    name: 'spop',
    arity: -2,
    branches: [
      { summary: 'null. The key does not exist.', when: [{ none: ['count'] }], shape: shapes.isNull },
      { summary: 'bulk string. The member.', when: [{ none: ['count'] }], shape: shapes.isBulk },
      { summary: 'set. The members.', when: [{ all: ['count'] }], shape: shapes.isSdiffSet },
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
      { summary: 'null. The key does not exist.', when: [{ none: ['count'] }], shape: shapes.isNull },
      { summary: 'bulk string. The member.', when: [{ none: ['count'] }], shape: shapes.isBulk },
      { summary: 'array. The members.', when: [{ all: ['count'] }], shape: shapes.isSrandmemberArray },
    ],
    countArguments: (argv) => {
      const args = parseSrandmemberArgs(argv);
      return { count: Number(args.count !== undefined) };
    },
  },
  {
    name: 'srem',
    arity: -3,
    branches: [{ summary: 'integer from 0. How many of them were there.', shape: shapes.isIntegerFrom0 }],
  },
  { name: 'sscan', arity: -3, branches: [{ summary: 'array', shape: shapes.isSscanArray }] },
  { name: 'sunion', arity: -2, branches: [{ summary: 'set. The union.', shape: shapes.isSdiffSet }] },
  {
    name: 'sunionstore',
    arity: -3,
    branches: [
      {
        summary: 'integer from 0. The size of the result. An empty one deletes the destination.',
        shape: shapes.isIntegerFrom0,
      },
    ],
  },
];
