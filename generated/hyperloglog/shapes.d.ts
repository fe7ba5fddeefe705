// Generated from commands/hyperloglog/ by `make generate`. Do not edit.

import type { Shape } from '../../src/tools/validator/contract.ts';

export const isIntegerEqualTo1: Shape;
export const isIntegerEqualTo0: Shape;
export const isInt64: Shape;
export const isPfdebugArray: Shape;
export const isBulk: Shape;
export const isStatusEqualToSparse: Shape;
export const isStatusEqualToDense: Shape;
export const isStatusEqualToOk: Shape;
