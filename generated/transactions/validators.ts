// Generated from commands/transactions/ by `make generate`. Do not edit.

import type { ReplyContract } from '../../src/tools/validator/contract.ts';
import * as shapes from './shapes.js';

export const CONTRACTS: readonly ReplyContract[] = [
  { name: 'discard', arity: 1, branches: [{ summary: 'status "OK"', shape: shapes.isStatusEqualToOk }] },
  {
    name: 'exec',
    arity: 1,
    branches: [
      { summary: 'array. The reply of each queued command.', shape: shapes.isExecArray },
      { summary: 'null (a null array in RESP2). A watched key changed, so nothing ran.', shape: shapes.isNullArray },
    ],
  },
  { name: 'multi', arity: 1, branches: [{ summary: 'status "OK"', shape: shapes.isStatusEqualToOk }] },
  { name: 'unwatch', arity: 1, branches: [{ summary: 'status "OK"', shape: shapes.isStatusEqualToOk }] },
  { name: 'watch', arity: -2, branches: [{ summary: 'status "OK"', shape: shapes.isStatusEqualToOk }] },
];
