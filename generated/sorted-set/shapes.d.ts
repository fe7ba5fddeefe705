// Generated from commands/sorted-set/ by `make generate`. Do not edit.

import type { Shape } from '../../src/tools/validator/contract.ts';

export const isBzmpopArray3: Shape;
export const isNullArray: Shape;
export const isBzpopmaxArray: Shape;
export const isIntegerFrom0: Shape;
export const isDouble: Shape;
export const isNull: Shape;
export const isZdiffArray: Shape;
export const isZdiffFlatPairs: Shape;
export const isZmscoreArray: Shape;
export const isBzmpopArray: Shape;
export const isZpopmaxArray: Shape;
export const isBulk: Shape;
export const isZrankArray: Shape;
export const isZscanArray: Shape;
