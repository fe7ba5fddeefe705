// Generated from commands/transactions/ by `make generate`. Do not edit.

import type { ReplyContract } from '../../src/validation/contract.ts';
import * as shapes from './shapes.js';

export const CONTRACTS: readonly ReplyContract[] = [
  { name: 'discard', arity: 1, branches: [{ shape: shapes.isStatusEqualToOk }] },
  { name: 'exec', arity: 1, branches: [{ shape: shapes.isExecArray }, { shape: shapes.isNullArray }] },
  { name: 'multi', arity: 1, branches: [{ shape: shapes.isStatusEqualToOk }] },
  { name: 'unwatch', arity: 1, branches: [{ shape: shapes.isStatusEqualToOk }] },
  { name: 'watch', arity: -2, branches: [{ shape: shapes.isStatusEqualToOk }] },
];
