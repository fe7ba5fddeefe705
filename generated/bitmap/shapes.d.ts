// Generated from commands/bitmap/ by `make generate`. Do not edit.

import type { Shape } from '../../src/tools/validator/contract.ts';

export const isIntegerFrom0: Shape;
export const isBitfieldArray: Shape;
export const isBitfieldRoArray: Shape;
export const isIntegerFromMinus1: Shape;
export const isIntegerFrom0UpTo1: Shape;
