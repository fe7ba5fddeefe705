// Generated from commands/server/ by `make generate`. Do not edit.

import type { Shape } from '../../src/validation/contract.ts';

export const isCommandArray3: Shape;
export const isIntegerFrom0: Shape;
export const isCommandDocsMap3: Shape;
export const isCommandGetkeysArray: Shape;
export const isCommandGetkeysandflagsArray2: Shape;
export const isCommandHelpArray: Shape;
export const isCommandInfoArray: Shape;
export const isConfigGetMap: Shape;
export const isStatusEqualToOk: Shape;
export const isVerbatim: Shape;
export const isMemoryStatsMap2: Shape;
export const isNull: Shape;
export const isTimeArray: Shape;
