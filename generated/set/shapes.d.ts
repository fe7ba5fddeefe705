// Generated from commands/set/ by `make generate`. Do not edit.

import type { Shape } from '../../src/tools/validator/contract.ts';

export const isIntegerFrom0: Shape;
export const isSdiffSet: Shape;
export const isIntegerEqualTo1: Shape;
export const isIntegerEqualTo0: Shape;
export const isSmismemberArray: Shape;
export const isNull: Shape;
export const isBulk: Shape;
export const isSrandmemberArray: Shape;
export const isSscanArray: Shape;
