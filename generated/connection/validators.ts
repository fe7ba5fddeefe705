// Generated from commands/connection/ by `make generate`. Do not edit.

import type { ReplyContract } from '../../src/validation/contract.ts';
import { parsePingArgs } from './parsers.ts';
import * as shapes from './shapes.js';

export const CONTRACTS: readonly ReplyContract[] = [
  { name: 'client', arity: -2, branches: [{}] },
  { name: 'client|getname', arity: 2, branches: [{ shape: shapes.isBulk }, { shape: shapes.isNull }] },
  { name: 'client|help', arity: 2, branches: [{ shape: shapes.isClientHelpArray }] },
  { name: 'client|id', arity: 2, branches: [{ shape: shapes.isIntegerFrom0 }] },
  { name: 'client|setinfo', arity: 4, branches: [{ shape: shapes.isStatusEqualToOk }] },
  { name: 'client|setname', arity: 3, branches: [{ shape: shapes.isStatusEqualToOk }] },
  {
    name: 'client|unblock',
    arity: -3,
    branches: [{ shape: shapes.isIntegerEqualTo1 }, { shape: shapes.isIntegerEqualTo0 }],
  },
  { name: 'echo', arity: 2, branches: [{ shape: shapes.isBulk }] },
  { name: 'hello', arity: -1, branches: [{ shape: shapes.isHelloMap2 }] },
  {
    name: 'ping',
    arity: -1,
    branches: [
      { when: [{ none: ['message'] }], shape: shapes.isStatusEqualToPong },
      { when: [{ all: ['message'] }], shape: shapes.isBulk },
      { shape: shapes.isPingArray },
    ],
    countArguments: (argv) => {
      const args = parsePingArgs(argv);
      return { message: Number(args.message !== undefined) };
    },
  },
  { name: 'quit', arity: -1, branches: [{ shape: shapes.isStatusEqualToOk }] },
  { name: 'reset', arity: 1, branches: [{ shape: shapes.isStatusEqualToReset }] },
  { name: 'select', arity: 2, branches: [{ shape: shapes.isStatusEqualToOk }] },
];
