// Generated from commands/stream/ by `make generate`. Do not edit.

import type { Shape } from '../../src/tools/validator/contract.ts';

export const isIntegerFrom0: Shape;
export const isXaddBulk: Shape;
export const isNull: Shape;
export const isXautoclaimArray5: Shape;
export const isXautoclaimArray3: Shape;
export const isXautoclaimArray4: Shape;
export const isStatusEqualToOk: Shape;
export const isIntegerEqualTo1: Shape;
export const isIntegerEqualTo0: Shape;
export const isXgroupHelpArray: Shape;
export const isXinfoConsumersArray: Shape;
export const isXinfoGroupsArray: Shape;
export const isXinfoStreamMap: Shape;
export const isXinfoStreamMap4: Shape;
export const isXpendingArray2: Shape;
export const isXpendingArray5: Shape;
export const isXpendingArray6: Shape;
export const isNullArray: Shape;
export const isXreadPairedMap: Shape;
export const isXreadgroupPairedMap: Shape;
