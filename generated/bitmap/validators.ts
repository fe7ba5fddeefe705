// Generated from commands/bitmap/ by `make generate`. Do not edit.

import type { ReplyContract } from '../../src/validation/contract.ts';
import * as shapes from './shapes.js';

export const CONTRACTS: readonly ReplyContract[] = [
  { name: 'bitcount', arity: -2, branches: [{ shape: shapes.isIntegerFrom0 }] },
  { name: 'bitfield', arity: -2, branches: [{ shape: shapes.isBitfieldArray }] },
  { name: 'bitfield_ro', arity: -2, branches: [{ shape: shapes.isBitfieldRoArray }] },
  { name: 'bitop', arity: -4, branches: [{ shape: shapes.isIntegerFrom0 }] },
  { name: 'bitpos', arity: -3, branches: [{ shape: shapes.isIntegerFromMinus1 }] },
  { name: 'getbit', arity: 3, branches: [{ shape: shapes.isIntegerFrom0UpTo1 }] },
  { name: 'setbit', arity: 4, branches: [{ shape: shapes.isIntegerFrom0UpTo1 }] },
];
