// Generated from commands/scripting/ by `make generate`. Do not edit.

import type { ReplyContract } from '../../src/tools/validator/contract.ts';
import * as shapes from './shapes.js';

export const CONTRACTS: readonly ReplyContract[] = [
  { name: 'eval', arity: -3, branches: [{ summary: 'any reply. Whatever the script returns.' }] },
  { name: 'eval_ro', arity: -3, branches: [{ summary: 'any reply. Whatever the script returns.' }] },
  { name: 'evalsha', arity: -3, branches: [{ summary: 'any reply. Whatever the script returns.' }] },
  { name: 'evalsha_ro', arity: -3, branches: [{ summary: 'any reply. Whatever the script returns.' }] },
  { name: 'fcall', arity: -3, branches: [{ summary: 'any reply. Whatever the function returns.' }] },
  { name: 'fcall_ro', arity: -3, branches: [{ summary: 'any reply. Whatever the function returns.' }] },
  { name: 'function', arity: -2, branches: [{ summary: 'any reply' }] },
  { name: 'function|delete', arity: 3, branches: [{ summary: 'status "OK"', shape: shapes.isStatusEqualToOk }] },
  {
    name: 'function|dump',
    arity: 2,
    branches: [
      { summary: 'bulk string. The libraries in the RDB format, with a version and a checksum.', shape: shapes.isBulk },
    ],
  },
  { name: 'function|flush', arity: -2, branches: [{ summary: 'status "OK"', shape: shapes.isStatusEqualToOk }] },
  {
    name: 'function|help',
    arity: 2,
    branches: [{ summary: 'array. Lines of text.', shape: shapes.isFunctionHelpArray }],
  },
  { name: 'function|kill', arity: 2, branches: [{ summary: 'status "OK"', shape: shapes.isStatusEqualToOk }] },
  { name: 'function|list', arity: -2, branches: [{ summary: 'array', shape: shapes.isFunctionListArray2 }] },
  {
    name: 'function|load',
    arity: -3,
    branches: [{ summary: "bulk string. The library's name.", shape: shapes.isBulk }],
  },
  { name: 'function|restore', arity: -3, branches: [{ summary: 'status "OK"', shape: shapes.isStatusEqualToOk }] },
  { name: 'function|stats', arity: 2, branches: [{ summary: 'map', shape: shapes.isFunctionStatsMap4 }] },
  { name: 'script', arity: -2, branches: [{ summary: 'any reply' }] },
  { name: 'script|debug', arity: 3, branches: [{ summary: 'status "OK"', shape: shapes.isStatusEqualToOk }] },
  {
    name: 'script|exists',
    arity: -3,
    branches: [{ summary: 'array. One element for each digest.', shape: shapes.isScriptExistsArray }],
  },
  { name: 'script|flush', arity: -2, branches: [{ summary: 'status "OK"', shape: shapes.isStatusEqualToOk }] },
  {
    name: 'script|help',
    arity: 2,
    branches: [{ summary: 'array. Lines of text.', shape: shapes.isFunctionHelpArray }],
  },
  { name: 'script|kill', arity: 2, branches: [{ summary: 'status "OK"', shape: shapes.isStatusEqualToOk }] },
  {
    name: 'script|load',
    arity: 3,
    branches: [{ summary: 'bulk string. Its SHA-1 digest.', shape: shapes.isScriptLoadBulk }],
  },
];
