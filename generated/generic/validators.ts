// Generated from commands/generic/ by `make generate`. Do not edit.

import type { ReplyContract } from '../../src/validation/contract.ts';
import { parseSortArgs } from './parsers.ts';
import * as shapes from './shapes.js';

export const CONTRACTS: readonly ReplyContract[] = [
  { name: 'copy', arity: -3, branches: [{ shape: shapes.isIntegerEqualTo1 }, { shape: shapes.isIntegerEqualTo0 }] },
  { name: 'del', arity: -2, branches: [{ shape: shapes.isIntegerFrom0 }] },
  { name: 'exists', arity: -2, branches: [{ shape: shapes.isIntegerFrom0 }] },
  { name: 'expire', arity: -3, branches: [{ shape: shapes.isIntegerEqualTo1 }, { shape: shapes.isIntegerEqualTo0 }] },
  { name: 'expireat', arity: -3, branches: [{ shape: shapes.isIntegerEqualTo1 }, { shape: shapes.isIntegerEqualTo0 }] },
  {
    name: 'expiretime',
    arity: 2,
    branches: [
      { shape: shapes.isInt64From0 },
      { shape: shapes.isIntegerEqualToMinus1 },
      { shape: shapes.isIntegerEqualToMinus2 },
    ],
  },
  { name: 'keys', arity: 2, branches: [{ shape: shapes.isKeysArray }] },
  { name: 'move', arity: 3, branches: [{ shape: shapes.isIntegerEqualTo1 }, { shape: shapes.isIntegerEqualTo0 }] },
  { name: 'object', arity: -2, branches: [{}] },
  { name: 'object|encoding', arity: 3, branches: [{ shape: shapes.isBulk }, { shape: shapes.isNull }] },
  { name: 'object|freq', arity: 3, branches: [{ shape: shapes.isIntegerFrom0 }, { shape: shapes.isNull }] },
  { name: 'object|help', arity: 2, branches: [{ shape: shapes.isObjectHelpArray }] },
  { name: 'object|idletime', arity: 3, branches: [{ shape: shapes.isIntegerFrom0 }, { shape: shapes.isNull }] },
  { name: 'object|refcount', arity: 3, branches: [{ shape: shapes.isIntegerFrom0 }, { shape: shapes.isNull }] },
  { name: 'persist', arity: 2, branches: [{ shape: shapes.isIntegerEqualTo1 }, { shape: shapes.isIntegerEqualTo0 }] },
  { name: 'pexpire', arity: -3, branches: [{ shape: shapes.isIntegerEqualTo1 }, { shape: shapes.isIntegerEqualTo0 }] },
  {
    name: 'pexpireat',
    arity: -3,
    branches: [{ shape: shapes.isIntegerEqualTo1 }, { shape: shapes.isIntegerEqualTo0 }],
  },
  {
    name: 'pexpiretime',
    arity: 2,
    branches: [
      { shape: shapes.isInt64From0 },
      { shape: shapes.isIntegerEqualToMinus1 },
      { shape: shapes.isIntegerEqualToMinus2 },
    ],
  },
  {
    name: 'pttl',
    arity: 2,
    branches: [
      { shape: shapes.isInt64From0 },
      { shape: shapes.isIntegerEqualToMinus1 },
      { shape: shapes.isIntegerEqualToMinus2 },
    ],
  },
  { name: 'randomkey', arity: 1, branches: [{ shape: shapes.isBulk }, { shape: shapes.isNull }] },
  { name: 'rename', arity: 3, branches: [{ shape: shapes.isStatusEqualToOk }] },
  { name: 'renamenx', arity: 3, branches: [{ shape: shapes.isIntegerEqualTo1 }, { shape: shapes.isIntegerEqualTo0 }] },
  { name: 'scan', arity: -2, branches: [{ shape: shapes.isScanArray }] },
  {
    name: 'sort',
    arity: -2,
    branches: [
      { when: [{ none: ['destination'] }], shape: shapes.isSortArray },
      { when: [{ all: ['destination'] }], shape: shapes.isIntegerFrom0 },
    ],
    countArguments: (argv) => {
      const args = parseSortArgs(argv);
      return { destination: Number(args.destination !== undefined) };
    },
  },
  { name: 'sort_ro', arity: -2, branches: [{ shape: shapes.isSortArray }] },
  { name: 'touch', arity: -2, branches: [{ shape: shapes.isIntegerFrom0 }] },
  {
    name: 'ttl',
    arity: 2,
    branches: [
      { shape: shapes.isInt64From0 },
      { shape: shapes.isIntegerEqualToMinus1 },
      { shape: shapes.isIntegerEqualToMinus2 },
    ],
  },
  { name: 'type', arity: 2, branches: [{ shape: shapes.isStatus }] },
  { name: 'unlink', arity: -2, branches: [{ shape: shapes.isIntegerFrom0 }] },
];
