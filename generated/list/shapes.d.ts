// Generated from commands/list/ by `make generate`. Do not edit.

import type { Shape } from '../../src/tools/validator/contract.ts';

export const isBulk: Shape;
export const isNullArray: Shape;
export const isNull: Shape;
export const isBlmpopArray2: Shape;
export const isBlpopArray: Shape;
export const isIntegerFrom1: Shape;
export const isIntegerEqualTo0: Shape;
export const isIntegerEqualToMinus1: Shape;
export const isIntegerFrom0: Shape;
export const isLpopArray: Shape;
export const isLposArray: Shape;
export const isStatusEqualToOk: Shape;
