// Generated from commands/connection/ by `make generate`. Do not edit.

import type { Shape } from '../../src/tools/validator/contract.ts';

export const isStatusEqualToOk: Shape;
export const isBulk: Shape;
export const isNull: Shape;
export const isIntegerEqualToMinus1: Shape;
export const isIntegerEqualTo0: Shape;
export const isIntegerFrom1: Shape;
export const isClientHelpArray: Shape;
export const isIntegerFrom0: Shape;
export const isVerbatim: Shape;
export const isClientTrackinginfoMap: Shape;
export const isIntegerEqualTo1: Shape;
export const isHelloMap2: Shape;
export const isStatusEqualToPong: Shape;
export const isPingArray: Shape;
export const isStatusEqualToReset: Shape;
