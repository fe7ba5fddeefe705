// Generated from commands/geo/ by `make generate`. Do not edit.

import type { Shape } from '../../src/tools/validator/contract.ts';

export const isIntegerFrom0: Shape;
export const isGeodistBulk: Shape;
export const isNull: Shape;
export const isGeohashArray: Shape;
export const isGeoposArray2: Shape;
export const isGeoradiusArray: Shape;
export const isGeoradiusArray3: Shape;
