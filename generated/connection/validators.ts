// Generated from commands/connection/ by `make generate`. Do not edit.

import type { ReplyContract } from '../../src/tools/validator/contract.ts';
import { parseClientKillArgs, parsePingArgs } from './parsers.ts';
import * as shapes from './shapes.js';

export const CONTRACTS: readonly ReplyContract[] = [
  { name: 'auth', arity: -2, branches: [{ summary: 'status "OK"', shape: shapes.isStatusEqualToOk }] },
  { name: 'client', arity: -2, branches: [{ summary: 'any reply' }] },
  { name: 'client|caching', arity: 3, branches: [{ summary: 'status "OK"', shape: shapes.isStatusEqualToOk }] },
  {
    name: 'client|getname',
    arity: 2,
    branches: [
      { summary: 'bulk string. The name.', shape: shapes.isBulk },
      { summary: 'null. It has none.', shape: shapes.isNull },
    ],
  },
  {
    name: 'client|getredir',
    arity: 2,
    branches: [
      { summary: 'integer -1. Tracking is off.', shape: shapes.isIntegerEqualToMinus1 },
      { summary: 'integer 0. They come to this connection.', shape: shapes.isIntegerEqualTo0 },
      { summary: 'integer from 1. The ID of the connection that gets them.', shape: shapes.isIntegerFrom1 },
    ],
  },
  { name: 'client|help', arity: 2, branches: [{ summary: 'array. Lines of text.', shape: shapes.isClientHelpArray }] },
  {
    name: 'client|id',
    arity: 2,
    branches: [
      {
        summary: 'integer from 0. A number that no other connection to this server has had.',
        shape: shapes.isIntegerFrom0,
      },
    ],
  },
  {
    name: 'client|info',
    arity: 2,
    branches: [{ summary: 'verbatim string. One line of `name=value` fields.', shape: shapes.isVerbatim }],
  },
  {
    name: 'client|kill',
    arity: -3,
    branches: [
      {
        summary: 'status "OK". The connection with that address was closed.',
        when: [{ all: ['address'] }],
        shape: shapes.isStatusEqualToOk,
      },
      {
        summary: 'integer from 0. How many connections were closed.',
        when: [{ none: ['address'] }],
        shape: shapes.isIntegerFrom0,
      },
    ],
    countArguments: (argv) => {
      const args = parseClientKillArgs(argv);
      return { address: Number(args.filter?.kind === 'address') };
    },
  },
  {
    name: 'client|list',
    arity: -2,
    branches: [
      { summary: 'verbatim string. One line of `name=value` fields for each connection.', shape: shapes.isVerbatim },
    ],
  },
  { name: 'client|no-evict', arity: 3, branches: [{ summary: 'status "OK"', shape: shapes.isStatusEqualToOk }] },
  { name: 'client|no-touch', arity: 3, branches: [{ summary: 'status "OK"', shape: shapes.isStatusEqualToOk }] },
  { name: 'client|pause', arity: -3, branches: [{ summary: 'status "OK"', shape: shapes.isStatusEqualToOk }] },
  {
    name: 'client|reply',
    arity: 3,
    repeated: true,
    branches: [
      {
        summary: 'status "OK". With OFF and SKIP there is no reply, except inside a transaction.',
        shape: shapes.isStatusEqualToOk,
      },
    ],
  },
  { name: 'client|setinfo', arity: 4, branches: [{ summary: 'status "OK"', shape: shapes.isStatusEqualToOk }] },
  { name: 'client|setname', arity: 3, branches: [{ summary: 'status "OK"', shape: shapes.isStatusEqualToOk }] },
  { name: 'client|tracking', arity: -3, branches: [{ summary: 'status "OK"', shape: shapes.isStatusEqualToOk }] },
  { name: 'client|trackinginfo', arity: 2, branches: [{ summary: 'map', shape: shapes.isClientTrackinginfoMap }] },
  {
    name: 'client|unblock',
    arity: -3,
    branches: [
      { summary: 'integer 1. It was unblocked.', shape: shapes.isIntegerEqualTo1 },
      { summary: 'integer 0. It was not blocked.', shape: shapes.isIntegerEqualTo0 },
    ],
  },
  { name: 'client|unpause', arity: 2, branches: [{ summary: 'status "OK"', shape: shapes.isStatusEqualToOk }] },
  { name: 'echo', arity: 2, branches: [{ summary: 'bulk string. The message.', shape: shapes.isBulk }] },
  { name: 'hello', arity: -1, branches: [{ summary: 'map', shape: shapes.isHelloMap2 }] },
  {
    name: 'ping',
    arity: -1,
    branches: [
      { summary: 'status "PONG"', when: [{ none: ['message'] }], shape: shapes.isStatusEqualToPong },
      { summary: 'bulk string. The message.', when: [{ all: ['message'] }], shape: shapes.isBulk },
      { summary: 'array. On a RESP2 connection that has subscriptions.', shape: shapes.isPingArray },
    ],
    countArguments: (argv) => {
      const args = parsePingArgs(argv);
      return { message: Number(args.message !== undefined) };
    },
  },
  { name: 'quit', arity: -1, branches: [{ summary: 'status "OK"', shape: shapes.isStatusEqualToOk }] },
  { name: 'reset', arity: 1, branches: [{ summary: 'status "RESET"', shape: shapes.isStatusEqualToReset }] },
  { name: 'select', arity: 2, branches: [{ summary: 'status "OK"', shape: shapes.isStatusEqualToOk }] },
];
