// Generated from commands/stream/ by `make generate`. Do not edit.

import type { ReplyContract } from '../../src/validation/contract.ts';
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
  { name: 'xack', arity: -4, branches: [{ shape: shapes.isIntegerFrom0 }] },
  {
    name: 'xadd',
    arity: -5,
    branches: [{ shape: shapes.isXaddBulk }, { when: [{ all: ['nomkstream'] }], shape: shapes.isNull }],
    countArguments: (argv) => {
      const args = parseXaddArgs(argv);
      return { nomkstream: Number(args.nomkstream) };
    },
  },
  { name: 'xautoclaim', arity: -6, branches: [{ shape: shapes.isXautoclaimArray5 }] },
  {
    name: 'xclaim',
    arity: -6,
    branches: [
      { when: [{ none: ['justid'] }], shape: shapes.isXautoclaimArray3 },
      { when: [{ all: ['justid'] }], shape: shapes.isXautoclaimArray4 },
    ],
    countArguments: (argv) => {
      const args = parseXclaimArgs(argv);
      const rest = args.rest();
      return { justid: Number(rest.justid) };
    },
  },
  { name: 'xdel', arity: -3, branches: [{ shape: shapes.isIntegerFrom0 }] },
  { name: 'xgroup', arity: -2, branches: [{}] },
  { name: 'xgroup|create', arity: -5, branches: [{ shape: shapes.isStatusEqualToOk }] },
  {
    name: 'xgroup|createconsumer',
    arity: 5,
    branches: [{ shape: shapes.isIntegerEqualTo1 }, { shape: shapes.isIntegerEqualTo0 }],
  },
  { name: 'xgroup|delconsumer', arity: 5, branches: [{ shape: shapes.isIntegerFrom0 }] },
  {
    name: 'xgroup|destroy',
    arity: 4,
    branches: [{ shape: shapes.isIntegerEqualTo1 }, { shape: shapes.isIntegerEqualTo0 }],
  },
  { name: 'xgroup|help', arity: 2, branches: [{ shape: shapes.isXgroupHelpArray }] },
  { name: 'xgroup|setid', arity: -5, branches: [{ shape: shapes.isStatusEqualToOk }] },
  { name: 'xinfo', arity: -2, branches: [{}] },
  { name: 'xinfo|consumers', arity: 4, branches: [{ shape: shapes.isXinfoConsumersArray }] },
  { name: 'xinfo|groups', arity: 3, branches: [{ shape: shapes.isXinfoGroupsArray }] },
  { name: 'xinfo|help', arity: 2, branches: [{ shape: shapes.isXgroupHelpArray }] },
  {
    name: 'xinfo|stream',
    arity: -3,
    branches: [
      { when: [{ none: ['full-block'] }], shape: shapes.isXinfoStreamMap },
      { when: [{ all: ['full-block'] }], shape: shapes.isXinfoStreamMap4 },
    ],
    countArguments: (argv) => {
      const args = parseXinfoStreamArgs(argv);
      const rest = args.rest();
      return { 'full-block': Number(rest.full !== undefined) };
    },
  },
  { name: 'xlen', arity: 2, branches: [{ shape: shapes.isIntegerFrom0 }] },
  {
    name: 'xpending',
    arity: -3,
    branches: [
      { when: [{ all: ['filters'] }], shape: shapes.isXpendingArray2 },
      { when: [{ none: ['filters'] }], shape: shapes.isXpendingArray5 },
      { when: [{ none: ['filters'] }], shape: shapes.isXpendingArray6 },
    ],
    countArguments: (argv) => {
      const args = parseXpendingArgs(argv);
      return { filters: Number(args.filters !== undefined) };
    },
  },
  {
    name: 'xrange',
    arity: -4,
    branches: [{ shape: shapes.isXautoclaimArray3 }, { when: [{ all: ['count'] }], shape: shapes.isNullArray }],
    countArguments: (argv) => {
      const args = parseXrangeArgs(argv);
      return { count: Number(args.count !== undefined) };
    },
  },
  { name: 'xread', arity: -4, branches: [{ shape: shapes.isXreadPairedMap }, { shape: shapes.isNullArray }] },
  { name: 'xreadgroup', arity: -7, branches: [{ shape: shapes.isXreadgroupPairedMap }, { shape: shapes.isNullArray }] },
  {
    name: 'xrevrange',
    arity: -4,
    branches: [{ shape: shapes.isXautoclaimArray3 }, { when: [{ all: ['count'] }], shape: shapes.isNullArray }],
    countArguments: (argv) => {
      const args = parseXrevrangeArgs(argv);
      const rest = args.rest();
      return { count: Number(rest.count !== undefined) };
    },
  },
  { name: 'xsetid', arity: -3, branches: [{ shape: shapes.isStatusEqualToOk }] },
  { name: 'xtrim', arity: -4, branches: [{ shape: shapes.isIntegerFrom0 }] },
];
