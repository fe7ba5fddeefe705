// Generated from commands/cluster/ by `make generate`. Do not edit.

import type { Shape } from '../../src/tools/validator/contract.ts';

export const isStatusEqualToOk: Shape;
export const isClusterBumpepochStatus: Shape;
export const isIntegerFrom0: Shape;
export const isClusterGetkeysinslotArray: Shape;
export const isClusterHelpArray: Shape;
export const isVerbatim: Shape;
export const isIntegerFrom0UpTo16383: Shape;
export const isClusterLinksArray: Shape;
export const isBulk: Shape;
export const isClusterShardsArray3: Shape;
export const isClusterSlotsArray3: Shape;
