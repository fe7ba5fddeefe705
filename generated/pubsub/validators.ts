// Generated from commands/pubsub/ by `make generate`. Do not edit.

import type { ReplyContract } from '../../src/tools/validator/contract.ts';
import * as shapes from './shapes.js';

export const CONTRACTS: readonly ReplyContract[] = [
  {
    name: 'psubscribe',
    arity: -2,
    repeated: true,
    branches: [{ summary: 'push. One for each name.', shape: shapes.isPsubscribePush }],
  },
  {
    name: 'publish',
    arity: 3,
    branches: [{ summary: 'integer from 0. How many subscriptions received it.', shape: shapes.isIntegerFrom0 }],
  },
  { name: 'pubsub', arity: -2, branches: [{ summary: 'any reply' }] },
  { name: 'pubsub|channels', arity: -2, branches: [{ summary: 'array', shape: shapes.isPubsubChannelsArray }] },
  { name: 'pubsub|help', arity: 2, branches: [{ summary: 'array. Lines of text.', shape: shapes.isPubsubHelpArray }] },
  { name: 'pubsub|numpat', arity: 2, branches: [{ summary: 'integer from 0', shape: shapes.isIntegerFrom0 }] },
  {
    name: 'pubsub|numsub',
    arity: -2,
    branches: [{ summary: 'array. Each name followed by its count.', shape: shapes.isPubsubNumsubArray }],
  },
  { name: 'pubsub|shardchannels', arity: -2, branches: [{ summary: 'array', shape: shapes.isPubsubChannelsArray }] },
  {
    name: 'pubsub|shardnumsub',
    arity: -2,
    branches: [{ summary: 'array. Each name followed by its count.', shape: shapes.isPubsubNumsubArray }],
  },
  {
    name: 'punsubscribe',
    arity: -1,
    repeated: true,
    branches: [{ summary: 'push. One for each name.', shape: shapes.isPunsubscribePush }],
  },
  {
    name: 'spublish',
    arity: 3,
    branches: [{ summary: 'integer from 0. How many subscriptions received it.', shape: shapes.isIntegerFrom0 }],
  },
  {
    name: 'ssubscribe',
    arity: -2,
    repeated: true,
    branches: [{ summary: 'push. One for each name.', shape: shapes.isSsubscribePush }],
  },
  {
    name: 'subscribe',
    arity: -2,
    repeated: true,
    branches: [{ summary: 'push. One for each name.', shape: shapes.isSubscribePush }],
  },
  {
    name: 'sunsubscribe',
    arity: -1,
    repeated: true,
    branches: [{ summary: 'push. One for each name.', shape: shapes.isSunsubscribePush }],
  },
  {
    name: 'unsubscribe',
    arity: -1,
    repeated: true,
    branches: [{ summary: 'push. One for each name.', shape: shapes.isUnsubscribePush }],
  },
];
