// Generated from commands/server/ by `make generate`. Do not edit.

import type { Shape } from '../../src/tools/validator/contract.ts';

export const isAclCatArray: Shape;
export const isIntegerFrom0: Shape;
export const isStatusEqualToOk: Shape;
export const isBulk: Shape;
export const isAclGetuserMap2: Shape;
export const isNull: Shape;
export const isAclHelpArray: Shape;
export const isAclListArray: Shape;
export const isAclLogArray: Shape;
export const isStatusEqualToBackgroundAppendOnlyFileRewritingStarted: Shape;
export const isStatusEqualToBackgroundAppendOnlyFileRewritingScheduled: Shape;
export const isStatusEqualToBackgroundSavingStarted: Shape;
export const isStatusEqualToBackgroundSavingScheduled: Shape;
export const isCommandArray3: Shape;
export const isCommandDocsMap3: Shape;
export const isCommandGetkeysandflagsArray2: Shape;
export const isCommandInfoArray: Shape;
export const isConfigGetMap: Shape;
export const isVerbatim: Shape;
export const isLatencyHistogramMap3: Shape;
export const isLatencyHistoryArray2: Shape;
export const isLatencyLatestArray2: Shape;
export const isMemoryStatsMap2: Shape;
export const isModuleListArray: Shape;
export const isStatusEqualToOkAlreadyConnectedToSpecifiedMaster: Shape;
export const isRoleArray3: Shape;
export const isRoleArray4: Shape;
export const isSlowlogGetArray2: Shape;
export const isTimeArray: Shape;
