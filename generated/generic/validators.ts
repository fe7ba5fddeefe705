// Generated from commands/generic/ by `make generate`. Do not edit.

import type { ReplyContract } from '../../src/tools/validator/contract.ts';
import { parseSortArgs } from './parsers.ts';
import * as shapes from './shapes.js';

export const CONTRACTS: readonly ReplyContract[] = [
  {
    name: 'copy',
    arity: -3,
    branches: [
      { summary: 'integer 1. It was copied.', shape: shapes.isIntegerEqualTo1 },
      { summary: 'integer 0. The source is missing or the destination exists.', shape: shapes.isIntegerEqualTo0 },
    ],
  },
  {
    name: 'del',
    arity: -2,
    branches: [{ summary: 'integer from 0. How many of the keys existed.', shape: shapes.isIntegerFrom0 }],
  },
  {
    name: 'dump',
    arity: 2,
    branches: [
      { summary: 'bulk string. The value in the RDB format, with a version and a checksum.', shape: shapes.isBulk },
      { summary: 'null. The key does not exist.', shape: shapes.isNull },
    ],
  },
  {
    name: 'exists',
    arity: -2,
    branches: [{ summary: 'integer from 0. A key named twice counts twice.', shape: shapes.isIntegerFrom0 }],
  },
  {
    name: 'expire',
    arity: -3,
    branches: [
      {
        summary: 'integer 1. The expiry was set, or the key was deleted because that time has passed.',
        shape: shapes.isIntegerEqualTo1,
      },
      { summary: 'integer 0. The key is missing or the condition does not hold.', shape: shapes.isIntegerEqualTo0 },
    ],
  },
  {
    name: 'expireat',
    arity: -3,
    branches: [
      {
        summary: 'integer 1. The expiry was set, or the key was deleted because that time has passed.',
        shape: shapes.isIntegerEqualTo1,
      },
      { summary: 'integer 0. The key is missing or the condition does not hold.', shape: shapes.isIntegerEqualTo0 },
    ],
  },
  {
    name: 'expiretime',
    arity: 2,
    branches: [
      { summary: 'integer from 0. Unix time in seconds, rounded to the nearest.', shape: shapes.isInt64From0 },
      { summary: 'integer -1. The key does not expire.', shape: shapes.isIntegerEqualToMinus1 },
      { summary: 'integer -2. The key does not exist.', shape: shapes.isIntegerEqualToMinus2 },
    ],
  },
  {
    name: 'keys',
    arity: 2,
    branches: [{ summary: 'array. The keys, in no particular order.', shape: shapes.isKeysArray }],
  },
  {
    name: 'migrate',
    arity: -6,
    branches: [
      { summary: 'status "OK"', shape: shapes.isStatusEqualToOk },
      { summary: 'status "NOKEY". None of the keys exists.', shape: shapes.isStatusEqualToNokey },
    ],
  },
  {
    name: 'move',
    arity: 3,
    branches: [
      { summary: 'integer 1. It was moved.', shape: shapes.isIntegerEqualTo1 },
      { summary: 'integer 0. The key is missing here or exists there.', shape: shapes.isIntegerEqualTo0 },
    ],
  },
  { name: 'object', arity: -2, branches: [{ summary: 'any reply' }] },
  {
    name: 'object|encoding',
    arity: 3,
    branches: [
      { summary: 'bulk string. The name.', shape: shapes.isBulk },
      { summary: 'null. The key does not exist.', shape: shapes.isNull },
    ],
  },
  {
    name: 'object|freq',
    arity: 3,
    branches: [
      { summary: 'integer from 0. The count.', shape: shapes.isIntegerFrom0 },
      { summary: 'null. The key does not exist.', shape: shapes.isNull },
    ],
  },
  { name: 'object|help', arity: 2, branches: [{ summary: 'array. Lines of text.', shape: shapes.isObjectHelpArray }] },
  {
    name: 'object|idletime',
    arity: 3,
    branches: [
      { summary: 'integer from 0. Seconds.', shape: shapes.isIntegerFrom0 },
      { summary: 'null. The key does not exist.', shape: shapes.isNull },
    ],
  },
  {
    name: 'object|refcount',
    arity: 3,
    branches: [
      { summary: 'integer from 0. The number.', shape: shapes.isIntegerFrom0 },
      { summary: 'null. The key does not exist.', shape: shapes.isNull },
    ],
  },
  {
    name: 'persist',
    arity: 2,
    branches: [
      { summary: 'integer 1. The expiry was removed.', shape: shapes.isIntegerEqualTo1 },
      { summary: 'integer 0. The key is missing or has no expiry.', shape: shapes.isIntegerEqualTo0 },
    ],
  },
  {
    name: 'pexpire',
    arity: -3,
    branches: [
      {
        summary: 'integer 1. The expiry was set, or the key was deleted because that time has passed.',
        shape: shapes.isIntegerEqualTo1,
      },
      { summary: 'integer 0. The key is missing or the condition does not hold.', shape: shapes.isIntegerEqualTo0 },
    ],
  },
  {
    name: 'pexpireat',
    arity: -3,
    branches: [
      {
        summary: 'integer 1. The expiry was set, or the key was deleted because that time has passed.',
        shape: shapes.isIntegerEqualTo1,
      },
      { summary: 'integer 0. The key is missing or the condition does not hold.', shape: shapes.isIntegerEqualTo0 },
    ],
  },
  {
    name: 'pexpiretime',
    arity: 2,
    branches: [
      { summary: 'integer from 0. Unix time in milliseconds.', shape: shapes.isInt64From0 },
      { summary: 'integer -1. The key does not expire.', shape: shapes.isIntegerEqualToMinus1 },
      { summary: 'integer -2. The key does not exist.', shape: shapes.isIntegerEqualToMinus2 },
    ],
  },
  {
    name: 'pttl',
    arity: 2,
    branches: [
      { summary: 'integer from 0. Milliseconds.', shape: shapes.isInt64From0 },
      { summary: 'integer -1. The key does not expire.', shape: shapes.isIntegerEqualToMinus1 },
      { summary: 'integer -2. The key does not exist.', shape: shapes.isIntegerEqualToMinus2 },
    ],
  },
  {
    name: 'randomkey',
    arity: 1,
    branches: [
      { summary: 'bulk string. A key.', shape: shapes.isBulk },
      { summary: 'null. The database is empty.', shape: shapes.isNull },
    ],
  },
  { name: 'rename', arity: 3, branches: [{ summary: 'status "OK"', shape: shapes.isStatusEqualToOk }] },
  {
    name: 'renamenx',
    arity: 3,
    branches: [
      { summary: 'integer 1. It was renamed.', shape: shapes.isIntegerEqualTo1 },
      { summary: 'integer 0. The name is taken.', shape: shapes.isIntegerEqualTo0 },
    ],
  },
  { name: 'restore', arity: -4, branches: [{ summary: 'status "OK"', shape: shapes.isStatusEqualToOk }] },
  { name: 'scan', arity: -2, branches: [{ summary: 'array', shape: shapes.isScanArray }] },
  {
    name: 'sort',
    arity: -2,
    branches: [
      { summary: 'array. The sorted elements.', when: [{ none: ['destination'] }], shape: shapes.isSortArray },
      {
        summary: 'integer from 0. The length of the stored list.',
        when: [{ all: ['destination'] }],
        shape: shapes.isIntegerFrom0,
      },
    ],
    countArguments: (argv) => {
      const args = parseSortArgs(argv);
      return { destination: Number(args.destination !== undefined) };
    },
  },
  { name: 'sort_ro', arity: -2, branches: [{ summary: 'array. The sorted elements.', shape: shapes.isSortArray }] },
  {
    name: 'touch',
    arity: -2,
    branches: [{ summary: 'integer from 0. How many of the keys exist.', shape: shapes.isIntegerFrom0 }],
  },
  {
    name: 'ttl',
    arity: 2,
    branches: [
      { summary: 'integer from 0. Seconds, rounded to the nearest.', shape: shapes.isInt64From0 },
      { summary: 'integer -1. The key does not expire.', shape: shapes.isIntegerEqualToMinus1 },
      { summary: 'integer -2. The key does not exist.', shape: shapes.isIntegerEqualToMinus2 },
    ],
  },
  {
    name: 'type',
    arity: 2,
    branches: [
      {
        summary: 'status. `string`, `list`, `set`, `zset`, `hash` or `stream`; `none` for a missing key.',
        shape: shapes.isStatus,
      },
    ],
  },
  {
    name: 'unlink',
    arity: -2,
    branches: [{ summary: 'integer from 0. How many of the keys existed.', shape: shapes.isIntegerFrom0 }],
  },
  {
    name: 'wait',
    arity: 3,
    branches: [
      {
        summary: 'integer from 0. How many replicas have them, which is fewer than asked for if the time ran out.',
        shape: shapes.isIntegerFrom0,
      },
    ],
  },
  { name: 'waitaof', arity: 4, branches: [{ summary: 'array', shape: shapes.isWaitaofArray }] },
];
