// Generated from commands/generic/ by `make generate`. Do not edit.

import type { Shape } from '../../src/tools/validator/contract.ts';

export const isIntegerEqualTo1: Shape;
export const isIntegerEqualTo0: Shape;
export const isIntegerFrom0: Shape;
export const isBulk: Shape;
export const isNull: Shape;
export const isInt64From0: Shape;
export const isIntegerEqualToMinus1: Shape;
export const isIntegerEqualToMinus2: Shape;
export const isKeysArray: Shape;
export const isStatusEqualToOk: Shape;
export const isStatusEqualToNokey: Shape;
export const isObjectHelpArray: Shape;
export const isScanArray: Shape;
export const isSortArray: Shape;
export const isStatus: Shape;
export const isWaitaofArray: Shape;
