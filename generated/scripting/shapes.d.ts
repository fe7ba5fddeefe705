// Generated from commands/scripting/ by `make generate`. Do not edit.

import type { Shape } from '../../src/tools/validator/contract.ts';

export const isStatusEqualToOk: Shape;
export const isBulk: Shape;
export const isFunctionHelpArray: Shape;
export const isFunctionListArray2: Shape;
export const isFunctionStatsMap4: Shape;
export const isScriptExistsArray: Shape;
export const isScriptLoadBulk: Shape;
