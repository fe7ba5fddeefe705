// Generated from commands/hash/ by `make generate`. Do not edit.

import type { Shape } from '../../src/tools/validator/contract.ts';

export const isIntegerFrom0: Shape;
export const isIntegerEqualTo1: Shape;
export const isIntegerEqualTo0: Shape;
export const isHexpireArray: Shape;
export const isHexpiretimeArray: Shape;
export const isBulk: Shape;
export const isNull: Shape;
export const isHgetallMap: Shape;
export const isInt64: Shape;
export const isHkeysArray: Shape;
export const isHmgetArray: Shape;
export const isStatusEqualToOk: Shape;
export const isHpersistArray: Shape;
export const isHrandfieldFlatPairs: Shape;
export const isHscanArray: Shape;
