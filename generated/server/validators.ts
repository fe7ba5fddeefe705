// Generated from commands/server/ by `make generate`. Do not edit.

import type { ReplyContract } from '../../src/validation/contract.ts';
import * as shapes from './shapes.js';

export const CONTRACTS: readonly ReplyContract[] = [
  { name: 'command', arity: -1, branches: [{ summary: 'array', shape: shapes.isCommandArray3 }] },
  { name: 'command|count', arity: 2, branches: [{ summary: 'integer from 0', shape: shapes.isIntegerFrom0 }] },
  { name: 'command|docs', arity: -2, branches: [{ summary: 'map', shape: shapes.isCommandDocsMap3 }] },
  {
    name: 'command|getkeys',
    arity: -3,
    branches: [{ summary: 'array. The keys.', shape: shapes.isCommandGetkeysArray }],
  },
  {
    name: 'command|getkeysandflags',
    arity: -3,
    branches: [{ summary: 'array', shape: shapes.isCommandGetkeysandflagsArray2 }],
  },
  {
    name: 'command|help',
    arity: 2,
    branches: [{ summary: 'array. Lines of text.', shape: shapes.isCommandHelpArray }],
  },
  { name: 'command|info', arity: -2, branches: [{ summary: 'array', shape: shapes.isCommandInfoArray }] },
  { name: 'command|list', arity: -2, branches: [{ summary: 'array', shape: shapes.isCommandGetkeysArray }] },
  { name: 'config', arity: -2, branches: [{ summary: 'any reply' }] },
  {
    name: 'config|get',
    arity: -3,
    branches: [{ summary: 'map. Names with their values.', shape: shapes.isConfigGetMap }],
  },
  { name: 'config|help', arity: 2, branches: [{ summary: 'array. Lines of text.', shape: shapes.isCommandHelpArray }] },
  { name: 'config|resetstat', arity: 2, branches: [{ summary: 'status "OK"', shape: shapes.isStatusEqualToOk }] },
  { name: 'config|set', arity: -4, branches: [{ summary: 'status "OK"', shape: shapes.isStatusEqualToOk }] },
  { name: 'dbsize', arity: 1, branches: [{ summary: 'integer from 0', shape: shapes.isIntegerFrom0 }] },
  { name: 'debug', arity: -2, branches: [{ summary: 'any reply' }] },
  { name: 'flushall', arity: -1, branches: [{ summary: 'status "OK"', shape: shapes.isStatusEqualToOk }] },
  { name: 'flushdb', arity: -1, branches: [{ summary: 'status "OK"', shape: shapes.isStatusEqualToOk }] },
  {
    name: 'info',
    arity: -1,
    branches: [{ summary: 'verbatim string. Sections of `name:value` lines.', shape: shapes.isVerbatim }],
  },
  { name: 'memory', arity: -2, branches: [{ summary: 'any reply' }] },
  {
    name: 'memory|doctor',
    arity: 2,
    branches: [{ summary: 'verbatim string. The findings.', shape: shapes.isVerbatim }],
  },
  { name: 'memory|help', arity: 2, branches: [{ summary: 'array. Lines of text.', shape: shapes.isCommandHelpArray }] },
  {
    name: 'memory|malloc-stats',
    arity: 2,
    branches: [{ summary: 'verbatim string. The report.', shape: shapes.isVerbatim }],
  },
  { name: 'memory|purge', arity: 2, branches: [{ summary: 'status "OK"', shape: shapes.isStatusEqualToOk }] },
  {
    name: 'memory|stats',
    arity: 2,
    branches: [
      { summary: 'map. Figures by name, in bytes unless the name says otherwise.', shape: shapes.isMemoryStatsMap2 },
    ],
  },
  {
    name: 'memory|usage',
    arity: -3,
    branches: [
      { summary: 'integer from 0. The number of bytes.', shape: shapes.isIntegerFrom0 },
      { summary: 'null. The key does not exist.', shape: shapes.isNull },
    ],
  },
  { name: 'shutdown', arity: -1, branches: [{ summary: 'any reply' }] },
  { name: 'swapdb', arity: 3, branches: [{ summary: 'status "OK"', shape: shapes.isStatusEqualToOk }] },
  { name: 'time', arity: 1, branches: [{ summary: 'array', shape: shapes.isTimeArray }] },
];
