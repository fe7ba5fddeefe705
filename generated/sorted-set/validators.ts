// Generated from commands/sorted-set/ by `make generate`. Do not edit.

import type { ReplyContract } from '../../src/validation/contract.ts';
import {
  parseZaddArgs,
  parseZdiffArgs,
  parseZinterArgs,
  parseZpopmaxArgs,
  parseZpopminArgs,
  parseZrandmemberArgs,
  parseZrangeArgs,
  parseZrangebyscoreArgs,
  parseZrankArgs,
  parseZrevrangeArgs,
  parseZrevrangebyscoreArgs,
  parseZrevrankArgs,
  parseZunionArgs,
} from './parsers.ts';
import * as shapes from './shapes.js';

export const CONTRACTS: readonly ReplyContract[] = [
  { name: 'bzmpop', arity: -5, branches: [{ shape: shapes.isBzmpopArray3 }, { shape: shapes.isNullArray }] },
  { name: 'bzpopmax', arity: -3, branches: [{ shape: shapes.isBzpopmaxArray }, { shape: shapes.isNullArray }] },
  { name: 'bzpopmin', arity: -3, branches: [{ shape: shapes.isBzpopmaxArray }, { shape: shapes.isNullArray }] },
  {
    name: 'zadd',
    arity: -4,
    branches: [
      { when: [{ none: ['increment'] }], shape: shapes.isIntegerFrom0 },
      { when: [{ all: ['increment'] }], shape: shapes.isDouble },
      { when: [{ all: ['increment'], any: ['nx', 'xx', 'gt', 'lt'] }], shape: shapes.isNull },
    ],
    countArguments: (argv) => {
      const args = parseZaddArgs(argv);
      return {
        increment: Number(args.increment),
        nx: Number(args.nx),
        xx: Number(args.xx),
        gt: Number(args.gt),
        lt: Number(args.lt),
      };
    },
  },
  { name: 'zcard', arity: 2, branches: [{ shape: shapes.isIntegerFrom0 }] },
  { name: 'zcount', arity: 4, branches: [{ shape: shapes.isIntegerFrom0 }] },
  {
    name: 'zdiff',
    arity: -3,
    branches: [
      { when: [{ none: ['withscores'] }], shape: shapes.isZdiffArray },
      { when: [{ all: ['withscores'] }], shape: shapes.isZdiffFlatPairs },
    ],
    countArguments: (argv) => {
      const args = parseZdiffArgs(argv);
      const rest = args.rest();
      return { withscores: Number(rest.withscores) };
    },
  },
  { name: 'zdiffstore', arity: -4, branches: [{ shape: shapes.isIntegerFrom0 }] },
  { name: 'zincrby', arity: 4, branches: [{ shape: shapes.isDouble }] },
  {
    name: 'zinter',
    arity: -3,
    branches: [
      { when: [{ none: ['withscores'] }], shape: shapes.isZdiffArray },
      { when: [{ all: ['withscores'] }], shape: shapes.isZdiffFlatPairs },
    ],
    countArguments: (argv) => {
      const args = parseZinterArgs(argv);
      const rest = args.rest();
      return { withscores: Number(rest.withscores) };
    },
  },
  { name: 'zintercard', arity: -3, branches: [{ shape: shapes.isIntegerFrom0 }] },
  { name: 'zinterstore', arity: -4, branches: [{ shape: shapes.isIntegerFrom0 }] },
  { name: 'zlexcount', arity: 4, branches: [{ shape: shapes.isIntegerFrom0 }] },
  { name: 'zmpop', arity: -4, branches: [{ shape: shapes.isBzmpopArray3 }, { shape: shapes.isNullArray }] },
  { name: 'zmscore', arity: -3, branches: [{ shape: shapes.isZmscoreArray }] },
  {
    name: 'zpopmax',
    arity: -2,
    branches: [
      { when: [{ none: ['count'] }], shape: shapes.isBzmpopArray },
      { when: [{ none: ['count'] }], shape: shapes.isZpopmaxArray },
      { when: [{ all: ['count'] }], shape: shapes.isZdiffFlatPairs },
    ],
    countArguments: (argv) => {
      const args = parseZpopmaxArgs(argv);
      return { count: Number(args.count !== undefined) };
    },
  },
  {
    name: 'zpopmin',
    arity: -2,
    branches: [
      { when: [{ none: ['count'] }], shape: shapes.isBzmpopArray },
      { when: [{ none: ['count'] }], shape: shapes.isZpopmaxArray },
      { when: [{ all: ['count'] }], shape: shapes.isZdiffFlatPairs },
    ],
    countArguments: (argv) => {
      const args = parseZpopminArgs(argv);
      return { count: Number(args.count !== undefined) };
    },
  },
  {
    name: 'zrandmember',
    arity: -2,
    branches: [
      { when: [{ none: ['count'] }], shape: shapes.isBulk },
      { when: [{ none: ['count'] }], shape: shapes.isNull },
      { when: [{ all: ['count'], none: ['withscores'] }], shape: shapes.isZdiffArray },
      { when: [{ all: ['withscores'] }], shape: shapes.isZdiffFlatPairs },
    ],
    countArguments: (argv) => {
      const args = parseZrandmemberArgs(argv);
      return { count: Number(args.count !== undefined), withscores: Number(args.withscores) };
    },
  },
  {
    name: 'zrange',
    arity: -4,
    branches: [
      { when: [{ none: ['withscores'] }], shape: shapes.isZdiffArray },
      { when: [{ all: ['withscores'] }], shape: shapes.isZdiffFlatPairs },
    ],
    countArguments: (argv) => {
      const args = parseZrangeArgs(argv);
      return { withscores: Number(args.withscores) };
    },
  },
  { name: 'zrangebylex', arity: -4, branches: [{ shape: shapes.isZdiffArray }] },
  {
    name: 'zrangebyscore',
    arity: -4,
    branches: [
      { when: [{ none: ['withscores'] }], shape: shapes.isZdiffArray },
      { when: [{ all: ['withscores'] }], shape: shapes.isZdiffFlatPairs },
    ],
    countArguments: (argv) => {
      const args = parseZrangebyscoreArgs(argv);
      return { withscores: Number(args.withscores) };
    },
  },
  { name: 'zrangestore', arity: -5, branches: [{ shape: shapes.isIntegerFrom0 }] },
  {
    name: 'zrank',
    arity: -3,
    branches: [
      { when: [{ none: ['withscore'] }], shape: shapes.isIntegerFrom0 },
      { when: [{ none: ['withscore'] }], shape: shapes.isNull },
      { when: [{ all: ['withscore'] }], shape: shapes.isZrankArray },
      { when: [{ all: ['withscore'] }], shape: shapes.isNullArray },
    ],
    countArguments: (argv) => {
      const args = parseZrankArgs(argv);
      return { withscore: Number(args.withscore) };
    },
  },
  { name: 'zrem', arity: -3, branches: [{ shape: shapes.isIntegerFrom0 }] },
  { name: 'zremrangebylex', arity: 4, branches: [{ shape: shapes.isIntegerFrom0 }] },
  { name: 'zremrangebyrank', arity: 4, branches: [{ shape: shapes.isIntegerFrom0 }] },
  { name: 'zremrangebyscore', arity: 4, branches: [{ shape: shapes.isIntegerFrom0 }] },
  {
    name: 'zrevrange',
    arity: -4,
    branches: [
      { when: [{ none: ['withscores'] }], shape: shapes.isZdiffArray },
      { when: [{ all: ['withscores'] }], shape: shapes.isZdiffFlatPairs },
    ],
    countArguments: (argv) => {
      const args = parseZrevrangeArgs(argv);
      return { withscores: Number(args.withscores) };
    },
  },
  { name: 'zrevrangebylex', arity: -4, branches: [{ shape: shapes.isZdiffArray }] },
  {
    name: 'zrevrangebyscore',
    arity: -4,
    branches: [
      { when: [{ none: ['withscores'] }], shape: shapes.isZdiffArray },
      { when: [{ all: ['withscores'] }], shape: shapes.isZdiffFlatPairs },
    ],
    countArguments: (argv) => {
      const args = parseZrevrangebyscoreArgs(argv);
      return { withscores: Number(args.withscores) };
    },
  },
  {
    name: 'zrevrank',
    arity: -3,
    branches: [
      { when: [{ none: ['withscore'] }], shape: shapes.isIntegerFrom0 },
      { when: [{ none: ['withscore'] }], shape: shapes.isNull },
      { when: [{ all: ['withscore'] }], shape: shapes.isZrankArray },
      { when: [{ all: ['withscore'] }], shape: shapes.isNullArray },
    ],
    countArguments: (argv) => {
      const args = parseZrevrankArgs(argv);
      return { withscore: Number(args.withscore) };
    },
  },
  { name: 'zscan', arity: -3, branches: [{ shape: shapes.isZscanArray }] },
  { name: 'zscore', arity: 3, branches: [{ shape: shapes.isDouble }, { shape: shapes.isNull }] },
  {
    name: 'zunion',
    arity: -3,
    branches: [
      { when: [{ none: ['withscores'] }], shape: shapes.isZdiffArray },
      { when: [{ all: ['withscores'] }], shape: shapes.isZdiffFlatPairs },
    ],
    countArguments: (argv) => {
      const args = parseZunionArgs(argv);
      const rest = args.rest();
      return { withscores: Number(rest.withscores) };
    },
  },
  { name: 'zunionstore', arity: -4, branches: [{ shape: shapes.isIntegerFrom0 }] },
];
