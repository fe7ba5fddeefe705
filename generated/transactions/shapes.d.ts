// Generated from commands/transactions/ by `make generate`. Do not edit.

import type { Shape } from '../../src/tools/validator/contract.ts';

export const isStatusEqualToOk: Shape;
export const isExecArray: Shape;
export const isNullArray: Shape;
