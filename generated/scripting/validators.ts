// Generated from commands/scripting/ by `make generate`. Do not edit.

import type { ReplyContract } from '../../src/validation/contract.ts';
import * as shapes from './shapes.js';

export const CONTRACTS: readonly ReplyContract[] = [
  { name: 'eval', arity: -3, branches: [{}] },
  { name: 'eval_ro', arity: -3, branches: [{}] },
  { name: 'evalsha', arity: -3, branches: [{}] },
  { name: 'evalsha_ro', arity: -3, branches: [{}] },
  { name: 'fcall', arity: -3, branches: [{}] },
  { name: 'fcall_ro', arity: -3, branches: [{}] },
  { name: 'function', arity: -2, branches: [{}] },
  { name: 'function|delete', arity: 3, branches: [{ shape: shapes.isStatusEqualToOk }] },
  { name: 'function|flush', arity: -2, branches: [{ shape: shapes.isStatusEqualToOk }] },
  { name: 'function|help', arity: 2, branches: [{ shape: shapes.isFunctionHelpArray }] },
  { name: 'function|kill', arity: 2, branches: [{ shape: shapes.isStatusEqualToOk }] },
  { name: 'function|list', arity: -2, branches: [{ shape: shapes.isFunctionListArray2 }] },
  { name: 'function|load', arity: -3, branches: [{ shape: shapes.isBulk }] },
  { name: 'function|stats', arity: 2, branches: [{ shape: shapes.isFunctionStatsMap4 }] },
  { name: 'script', arity: -2, branches: [{}] },
  { name: 'script|debug', arity: 3, branches: [{ shape: shapes.isStatusEqualToOk }] },
  { name: 'script|exists', arity: -3, branches: [{ shape: shapes.isScriptExistsArray }] },
  { name: 'script|flush', arity: -2, branches: [{ shape: shapes.isStatusEqualToOk }] },
  { name: 'script|help', arity: 2, branches: [{ shape: shapes.isFunctionHelpArray }] },
  { name: 'script|kill', arity: 2, branches: [{ shape: shapes.isStatusEqualToOk }] },
  { name: 'script|load', arity: 3, branches: [{ shape: shapes.isScriptLoadBulk }] },
];
