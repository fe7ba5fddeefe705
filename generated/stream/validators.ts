// Generated from commands/stream/ by `make generate`. Do not edit.

import type { ReplyContract } from '../../src/tools/validator/contract.ts';
import {
  parseXaddArgs,
  parseXclaimArgs,
  parseXinfoStreamArgs,
  parseXpendingArgs,
  parseXrangeArgs,
  parseXrevrangeArgs,
} from './parsers.ts';
import * as shapes from './shapes.js';

export const CONTRACTS: readonly ReplyContract[] = [
  {
    name: 'xack',
    arity: -4,
    branches: [{ summary: 'integer from 0. How many of them were pending.', shape: shapes.isIntegerFrom0 }],
  },
  {
    name: 'xadd',
    arity: -5,
    branches: [
      { summary: 'bulk string. The ID of the entry.', shape: shapes.isXaddBulk },
      { summary: 'null. The stream does not exist.', when: [{ all: ['nomkstream'] }], shape: shapes.isNull },
    ],
    countArguments: (argv) => {
      const args = parseXaddArgs(argv);
      return { nomkstream: Number(args.nomkstream) };
    },
  },
  { name: 'xautoclaim', arity: -6, branches: [{ summary: 'array', shape: shapes.isXautoclaimArray5 }] },
  {
    name: 'xclaim',
    arity: -6,
    branches: [
      { summary: 'array. The entries claimed.', when: [{ none: ['justid'] }], shape: shapes.isXautoclaimArray3 },
      { summary: 'array. Their IDs.', when: [{ all: ['justid'] }], shape: shapes.isXautoclaimArray4 },
    ],
    countArguments: (argv) => {
      const args = parseXclaimArgs(argv);
      const rest = args.rest();
      return { justid: Number(rest.justid) };
    },
  },
  {
    name: 'xdel',
    arity: -3,
    branches: [{ summary: 'integer from 0. How many of the entries existed.', shape: shapes.isIntegerFrom0 }],
  },
  { name: 'xgroup', arity: -2, branches: [{ summary: 'any reply' }] },
  { name: 'xgroup|create', arity: -5, branches: [{ summary: 'status "OK"', shape: shapes.isStatusEqualToOk }] },
  {
    name: 'xgroup|createconsumer',
    arity: 5,
    branches: [
      { summary: 'integer 1. It was added.', shape: shapes.isIntegerEqualTo1 },
      { summary: 'integer 0. It exists.', shape: shapes.isIntegerEqualTo0 },
    ],
  },
  {
    name: 'xgroup|delconsumer',
    arity: 5,
    branches: [{ summary: 'integer from 0. How many entries it had pending.', shape: shapes.isIntegerFrom0 }],
  },
  {
    name: 'xgroup|destroy',
    arity: 4,
    branches: [
      { summary: 'integer 1. It was removed.', shape: shapes.isIntegerEqualTo1 },
      { summary: 'integer 0. There is no such group.', shape: shapes.isIntegerEqualTo0 },
    ],
  },
  { name: 'xgroup|help', arity: 2, branches: [{ summary: 'array. Lines of text.', shape: shapes.isXgroupHelpArray }] },
  { name: 'xgroup|setid', arity: -5, branches: [{ summary: 'status "OK"', shape: shapes.isStatusEqualToOk }] },
  { name: 'xinfo', arity: -2, branches: [{ summary: 'any reply' }] },
  { name: 'xinfo|consumers', arity: 4, branches: [{ summary: 'array', shape: shapes.isXinfoConsumersArray }] },
  { name: 'xinfo|groups', arity: 3, branches: [{ summary: 'array', shape: shapes.isXinfoGroupsArray }] },
  { name: 'xinfo|help', arity: 2, branches: [{ summary: 'array. Lines of text.', shape: shapes.isXgroupHelpArray }] },
  {
    name: 'xinfo|stream',
    arity: -3,
    branches: [
      { summary: 'map. The summary.', when: [{ none: ['full-block'] }], shape: shapes.isXinfoStreamMap },
      {
        summary: 'map. The whole state. COUNT limits each list of entries.',
        when: [{ all: ['full-block'] }],
        shape: shapes.isXinfoStreamMap4,
      },
    ],
    countArguments: (argv) => {
      const args = parseXinfoStreamArgs(argv);
      const rest = args.rest();
      return { 'full-block': Number(rest.full !== undefined) };
    },
  },
  {
    name: 'xlen',
    arity: 2,
    branches: [
      { summary: 'integer from 0. The length, or 0 if the key does not exist.', shape: shapes.isIntegerFrom0 },
    ],
  },
  {
    name: 'xpending',
    arity: -3,
    branches: [
      {
        summary: 'array. The pending entries in the range.',
        when: [{ all: ['filters'] }],
        shape: shapes.isXpendingArray2,
      },
      { summary: 'array. The summary.', when: [{ none: ['filters'] }], shape: shapes.isXpendingArray5 },
      {
        summary: 'array. The summary when nothing is pending.',
        when: [{ none: ['filters'] }],
        shape: shapes.isXpendingArray6,
      },
    ],
    countArguments: (argv) => {
      const args = parseXpendingArgs(argv);
      return { filters: Number(args.filters !== undefined) };
    },
  },
  {
    name: 'xrange',
    arity: -4,
    branches: [
      { summary: 'array. The entries in the range.', shape: shapes.isXautoclaimArray3 },
      {
        summary: 'null (a null array in RESP2). COUNT is not positive.',
        when: [{ all: ['count'] }],
        shape: shapes.isNullArray,
      },
    ],
    countArguments: (argv) => {
      const args = parseXrangeArgs(argv);
      return { count: Number(args.count !== undefined) };
    },
  },
  {
    name: 'xread',
    arity: -4,
    branches: [
      {
        summary: 'map (an array of pairs in RESP2). The streams that have such entries.',
        shape: shapes.isXreadPairedMap,
      },
      { summary: 'null (a null array in RESP2). None has, or none got any in time.', shape: shapes.isNullArray },
    ],
  },
  {
    name: 'xreadgroup',
    arity: -7,
    branches: [
      {
        summary: 'map (an array of pairs in RESP2). The streams with new entries, and all whose history was asked for.',
        shape: shapes.isXreadgroupPairedMap,
      },
      {
        summary: 'null (a null array in RESP2). No stream has new entries, or none got any in time.',
        shape: shapes.isNullArray,
      },
    ],
  },
  {
    name: 'xrevrange',
    arity: -4,
    branches: [
      { summary: 'array. The entries in the range.', shape: shapes.isXautoclaimArray3 },
      {
        summary: 'null (a null array in RESP2). COUNT is not positive.',
        when: [{ all: ['count'] }],
        shape: shapes.isNullArray,
      },
    ],
    countArguments: (argv) => {
      const args = parseXrevrangeArgs(argv);
      const rest = args.rest();
      return { count: Number(rest.count !== undefined) };
    },
  },
  { name: 'xsetid', arity: -3, branches: [{ summary: 'status "OK"', shape: shapes.isStatusEqualToOk }] },
  {
    name: 'xtrim',
    arity: -4,
    branches: [{ summary: 'integer from 0. How many entries were removed.', shape: shapes.isIntegerFrom0 }],
  },
];
