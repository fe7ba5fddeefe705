// Generated from commands/string/ by `make generate`. Do not edit.

import type { Shape } from '../../src/tools/validator/contract.ts';

export const isIntegerFrom0: Shape;
export const isInt64: Shape;
export const isBulk: Shape;
export const isNull: Shape;
export const isLcsMap: Shape;
export const isMgetArray: Shape;
export const isStatusEqualToOk: Shape;
export const isIntegerEqualTo1: Shape;
export const isIntegerEqualTo0: Shape;
