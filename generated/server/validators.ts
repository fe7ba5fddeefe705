// Generated from commands/server/ by `make generate`. Do not edit.

import type { ReplyContract } from '../../src/validation/contract.ts';
import * as shapes from './shapes.js';

export const CONTRACTS: readonly ReplyContract[] = [
  { name: 'command', arity: -1, branches: [{ shape: shapes.isCommandArray3 }] },
  { name: 'command|count', arity: 2, branches: [{ shape: shapes.isIntegerFrom0 }] },
  { name: 'command|docs', arity: -2, branches: [{ shape: shapes.isCommandDocsMap3 }] },
  { name: 'command|getkeys', arity: -3, branches: [{ shape: shapes.isCommandGetkeysArray }] },
  { name: 'command|getkeysandflags', arity: -3, branches: [{ shape: shapes.isCommandGetkeysandflagsArray2 }] },
  { name: 'command|help', arity: 2, branches: [{ shape: shapes.isCommandHelpArray }] },
  { name: 'command|info', arity: -2, branches: [{ shape: shapes.isCommandInfoArray }] },
  { name: 'command|list', arity: -2, branches: [{ shape: shapes.isCommandGetkeysArray }] },
  { name: 'config', arity: -2, branches: [{}] },
  { name: 'config|get', arity: -3, branches: [{ shape: shapes.isConfigGetMap }] },
  { name: 'config|help', arity: 2, branches: [{ shape: shapes.isCommandHelpArray }] },
  { name: 'config|resetstat', arity: 2, branches: [{ shape: shapes.isStatusEqualToOk }] },
  { name: 'config|set', arity: -4, branches: [{ shape: shapes.isStatusEqualToOk }] },
  { name: 'dbsize', arity: 1, branches: [{ shape: shapes.isIntegerFrom0 }] },
  { name: 'debug', arity: -2, branches: [{}] },
  { name: 'flushall', arity: -1, branches: [{ shape: shapes.isStatusEqualToOk }] },
  { name: 'flushdb', arity: -1, branches: [{ shape: shapes.isStatusEqualToOk }] },
  { name: 'info', arity: -1, branches: [{ shape: shapes.isVerbatim }] },
  { name: 'memory', arity: -2, branches: [{}] },
  { name: 'memory|doctor', arity: 2, branches: [{ shape: shapes.isVerbatim }] },
  { name: 'memory|help', arity: 2, branches: [{ shape: shapes.isCommandHelpArray }] },
  { name: 'memory|malloc-stats', arity: 2, branches: [{ shape: shapes.isVerbatim }] },
  { name: 'memory|purge', arity: 2, branches: [{ shape: shapes.isStatusEqualToOk }] },
  { name: 'memory|stats', arity: 2, branches: [{ shape: shapes.isMemoryStatsMap2 }] },
  { name: 'memory|usage', arity: -3, branches: [{ shape: shapes.isIntegerFrom0 }, { shape: shapes.isNull }] },
  { name: 'shutdown', arity: -1, branches: [{}] },
  { name: 'swapdb', arity: 3, branches: [{ shape: shapes.isStatusEqualToOk }] },
  { name: 'time', arity: 1, branches: [{ shape: shapes.isTimeArray }] },
];
