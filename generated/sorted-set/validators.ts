// Generated from commands/sorted-set/ by `make generate`. Do not edit.

import type { ReplyContract } from '../../src/tools/validator/contract.ts';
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
  {
    name: 'bzmpop',
    arity: -5,
    branches: [
      { summary: 'array. The key, and the members removed from it with their scores.', shape: shapes.isBzmpopArray3 },
      { summary: 'null (a null array in RESP2). The time ran out.', shape: shapes.isNullArray },
    ],
  },
  {
    name: 'bzpopmax',
    arity: -3,
    branches: [
      { summary: 'array. What was removed, and from where.', shape: shapes.isBzpopmaxArray },
      { summary: 'null (a null array in RESP2). The time ran out.', shape: shapes.isNullArray },
    ],
  },
  {
    name: 'bzpopmin',
    arity: -3,
    branches: [
      { summary: 'array. What was removed, and from where.', shape: shapes.isBzpopmaxArray },
      { summary: 'null (a null array in RESP2). The time ran out.', shape: shapes.isNullArray },
    ],
  },
  {
    name: 'zadd',
    arity: -4,
    branches: [
      {
        summary: 'integer from 0. How many members were added; with CH, added or changed.',
        when: [{ none: ['increment'] }],
        shape: shapes.isIntegerFrom0,
      },
      { summary: 'double. The new score.', when: [{ all: ['increment'] }], shape: shapes.isDouble },
      {
        summary: 'null. A condition prevented the increment.',
        when: [{ all: ['increment'], any: ['nx', 'xx', 'gt', 'lt'] }],
        shape: shapes.isNull,
      },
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
  {
    name: 'zcard',
    arity: 2,
    branches: [
      {
        summary: 'integer from 0. The number of members, or 0 if the key does not exist.',
        shape: shapes.isIntegerFrom0,
      },
    ],
  },
  {
    name: 'zcount',
    arity: 4,
    branches: [{ summary: 'integer from 0. How many members are in the range.', shape: shapes.isIntegerFrom0 }],
  },
  {
    name: 'zdiff',
    arity: -3,
    branches: [
      { summary: 'array. The members.', when: [{ none: ['withscores'] }], shape: shapes.isZdiffArray },
      {
        summary: 'array (flat in RESP2). The members with their scores.',
        when: [{ all: ['withscores'] }],
        shape: shapes.isZdiffFlatPairs,
      },
    ],
    countArguments: (argv) => {
      const args = parseZdiffArgs(argv);
      const rest = args.rest();
      return { withscores: Number(rest.withscores) };
    },
  },
  {
    name: 'zdiffstore',
    arity: -4,
    branches: [{ summary: 'integer from 0. How many members were stored.', shape: shapes.isIntegerFrom0 }],
  },
  { name: 'zincrby', arity: 4, branches: [{ summary: 'double. The new score.', shape: shapes.isDouble }] },
  {
    name: 'zinter',
    arity: -3,
    branches: [
      { summary: 'array. The members.', when: [{ none: ['withscores'] }], shape: shapes.isZdiffArray },
      {
        summary: 'array (flat in RESP2). The members with their scores.',
        when: [{ all: ['withscores'] }],
        shape: shapes.isZdiffFlatPairs,
      },
    ],
    countArguments: (argv) => {
      const args = parseZinterArgs(argv);
      const rest = args.rest();
      return { withscores: Number(rest.withscores) };
    },
  },
  {
    name: 'zintercard',
    arity: -3,
    branches: [{ summary: 'integer from 0. How many there are, up to the limit.', shape: shapes.isIntegerFrom0 }],
  },
  {
    name: 'zinterstore',
    arity: -4,
    branches: [{ summary: 'integer from 0. How many members were stored.', shape: shapes.isIntegerFrom0 }],
  },
  {
    name: 'zlexcount',
    arity: 4,
    branches: [{ summary: 'integer from 0. How many members are in the range.', shape: shapes.isIntegerFrom0 }],
  },
  {
    name: 'zmpop',
    arity: -4,
    branches: [
      { summary: 'array. The key, and the members removed from it with their scores.', shape: shapes.isBzmpopArray3 },
      { summary: 'null (a null array in RESP2). None of the keys exists.', shape: shapes.isNullArray },
    ],
  },
  {
    name: 'zmscore',
    arity: -3,
    branches: [{ summary: 'array. One element for each member given.', shape: shapes.isZmscoreArray }],
  },
  {
    name: 'zpopmax',
    arity: -2,
    branches: [
      { summary: 'array. The member and its score.', when: [{ none: ['count'] }], shape: shapes.isBzmpopArray },
      { summary: 'array. The key does not exist.', when: [{ none: ['count'] }], shape: shapes.isZpopmaxArray },
      {
        summary: 'array (flat in RESP2). The members with their scores.',
        when: [{ all: ['count'] }],
        shape: shapes.isZdiffFlatPairs,
      },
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
      { summary: 'array. The member and its score.', when: [{ none: ['count'] }], shape: shapes.isBzmpopArray },
      { summary: 'array. The key does not exist.', when: [{ none: ['count'] }], shape: shapes.isZpopmaxArray },
      {
        summary: 'array (flat in RESP2). The members with their scores.',
        when: [{ all: ['count'] }],
        shape: shapes.isZdiffFlatPairs,
      },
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
      { summary: 'bulk string. A member.', when: [{ none: ['count'] }], shape: shapes.isBulk },
      { summary: 'null. The key does not exist.', when: [{ none: ['count'] }], shape: shapes.isNull },
      {
        summary: 'array. Different members, or with a negative count ones that may repeat.',
        when: [{ all: ['count'], none: ['withscores'] }],
        shape: shapes.isZdiffArray,
      },
      {
        summary: 'array (flat in RESP2). The members with their scores.',
        when: [{ all: ['withscores'] }],
        shape: shapes.isZdiffFlatPairs,
      },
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
      { summary: 'array. The members.', when: [{ none: ['withscores'] }], shape: shapes.isZdiffArray },
      {
        summary: 'array (flat in RESP2). The members with their scores.',
        when: [{ all: ['withscores'] }],
        shape: shapes.isZdiffFlatPairs,
      },
    ],
    countArguments: (argv) => {
      const args = parseZrangeArgs(argv);
      return { withscores: Number(args.withscores) };
    },
  },
  { name: 'zrangebylex', arity: -4, branches: [{ summary: 'array. The members.', shape: shapes.isZdiffArray }] },
  {
    name: 'zrangebyscore',
    arity: -4,
    branches: [
      { summary: 'array. The members.', when: [{ none: ['withscores'] }], shape: shapes.isZdiffArray },
      {
        summary: 'array (flat in RESP2). The members with their scores.',
        when: [{ all: ['withscores'] }],
        shape: shapes.isZdiffFlatPairs,
      },
    ],
    countArguments: (argv) => {
      const args = parseZrangebyscoreArgs(argv);
      return { withscores: Number(args.withscores) };
    },
  },
  {
    name: 'zrangestore',
    arity: -5,
    branches: [{ summary: 'integer from 0. How many members were stored.', shape: shapes.isIntegerFrom0 }],
  },
  {
    name: 'zrank',
    arity: -3,
    branches: [
      { summary: 'integer from 0. The rank.', when: [{ none: ['withscore'] }], shape: shapes.isIntegerFrom0 },
      { summary: 'null. The key or the member does not exist.', when: [{ none: ['withscore'] }], shape: shapes.isNull },
      { summary: 'array. The rank and the score.', when: [{ all: ['withscore'] }], shape: shapes.isZrankArray },
      {
        summary: 'null (a null array in RESP2). The key or the member does not exist.',
        when: [{ all: ['withscore'] }],
        shape: shapes.isNullArray,
      },
    ],
    countArguments: (argv) => {
      const args = parseZrankArgs(argv);
      return { withscore: Number(args.withscore) };
    },
  },
  {
    name: 'zrem',
    arity: -3,
    branches: [{ summary: 'integer from 0. How many members were removed.', shape: shapes.isIntegerFrom0 }],
  },
  {
    name: 'zremrangebylex',
    arity: 4,
    branches: [{ summary: 'integer from 0. How many members were removed.', shape: shapes.isIntegerFrom0 }],
  },
  {
    name: 'zremrangebyrank',
    arity: 4,
    branches: [{ summary: 'integer from 0. How many members were removed.', shape: shapes.isIntegerFrom0 }],
  },
  {
    name: 'zremrangebyscore',
    arity: 4,
    branches: [{ summary: 'integer from 0. How many members were removed.', shape: shapes.isIntegerFrom0 }],
  },
  {
    name: 'zrevrange',
    arity: -4,
    branches: [
      { summary: 'array. The members.', when: [{ none: ['withscores'] }], shape: shapes.isZdiffArray },
      {
        summary: 'array (flat in RESP2). The members with their scores.',
        when: [{ all: ['withscores'] }],
        shape: shapes.isZdiffFlatPairs,
      },
    ],
    countArguments: (argv) => {
      const args = parseZrevrangeArgs(argv);
      return { withscores: Number(args.withscores) };
    },
  },
  { name: 'zrevrangebylex', arity: -4, branches: [{ summary: 'array. The members.', shape: shapes.isZdiffArray }] },
  {
    name: 'zrevrangebyscore',
    arity: -4,
    branches: [
      { summary: 'array. The members.', when: [{ none: ['withscores'] }], shape: shapes.isZdiffArray },
      {
        summary: 'array (flat in RESP2). The members with their scores.',
        when: [{ all: ['withscores'] }],
        shape: shapes.isZdiffFlatPairs,
      },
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
      { summary: 'integer from 0. The rank.', when: [{ none: ['withscore'] }], shape: shapes.isIntegerFrom0 },
      { summary: 'null. The key or the member does not exist.', when: [{ none: ['withscore'] }], shape: shapes.isNull },
      { summary: 'array. The rank and the score.', when: [{ all: ['withscore'] }], shape: shapes.isZrankArray },
      {
        summary: 'null (a null array in RESP2). The key or the member does not exist.',
        when: [{ all: ['withscore'] }],
        shape: shapes.isNullArray,
      },
    ],
    countArguments: (argv) => {
      const args = parseZrevrankArgs(argv);
      return { withscore: Number(args.withscore) };
    },
  },
  { name: 'zscan', arity: -3, branches: [{ summary: 'array', shape: shapes.isZscanArray }] },
  {
    name: 'zscore',
    arity: 3,
    branches: [
      { summary: 'double. The score.', shape: shapes.isDouble },
      { summary: 'null. The key or the member does not exist.', shape: shapes.isNull },
    ],
  },
  {
    name: 'zunion',
    arity: -3,
    branches: [
      { summary: 'array. The members.', when: [{ none: ['withscores'] }], shape: shapes.isZdiffArray },
      {
        summary: 'array (flat in RESP2). The members with their scores.',
        when: [{ all: ['withscores'] }],
        shape: shapes.isZdiffFlatPairs,
      },
    ],
    countArguments: (argv) => {
      const args = parseZunionArgs(argv);
      const rest = args.rest();
      return { withscores: Number(rest.withscores) };
    },
  },
  {
    name: 'zunionstore',
    arity: -4,
    branches: [{ summary: 'integer from 0. How many members were stored.', shape: shapes.isIntegerFrom0 }],
  },
];
