// The earth as a grid of 2^level columns and rows. A cell's code interleaves their bits, the column's first, and a
// member's score is the code of its cell at the finest level.

export interface GeoPosition {
  readonly longitude: number;
  readonly latitude: number;
}

export interface GeohashCell {
  readonly column: number;
  readonly row: number;
  readonly level: number;
}

export const FINEST_LEVEL = 26;

const LONGITUDE_LIMIT = 180;
/** Where the web Mercator projection ends. */
const LATITUDE_LIMIT = 85.05112878;
const POLE = 90;
const GEOHASH_ALPHABET = '0123456789bcdefghjkmnpqrstuvwxyz';

export function isOnGrid({ longitude, latitude }: GeoPosition): boolean {
  return Math.abs(longitude) <= LONGITUDE_LIMIT && Math.abs(latitude) <= LATITUDE_LIMIT;
}

/** A position on the eastern or northern limit lies in a cell just outside the grid, as in Redis. */
export function cellAt({ longitude, latitude }: GeoPosition, level: number): GeohashCell {
  return { column: indexAt(longitude, LONGITUDE_LIMIT, level), row: indexAt(latitude, LATITUDE_LIMIT, level), level };
}

/** The grid wraps around in both directions. */
export function neighbourOf({ column, row, level }: GeohashCell, east: number, north: number): GeohashCell {
  const step = (index: number, by: number): number => (by === 0 ? index : (index + by) & ((1 << level) - 1));
  return { column: step(column, east), row: step(row, north), level };
}

export function edgesOf({ column, row, level }: GeohashCell): {
  west: number;
  east: number;
  south: number;
  north: number;
} {
  return {
    west: edgeAt(column, LONGITUDE_LIMIT, level),
    east: edgeAt(column + 1, LONGITUDE_LIMIT, level),
    south: edgeAt(row, LATITUDE_LIMIT, level),
    north: edgeAt(row + 1, LATITUDE_LIMIT, level),
  };
}

/** The scores in a cell run from `least` up to, but not including, `beyond`. */
export function scoresIn({ column, row, level }: GeohashCell): { least: number; beyond: number } {
  const side = 1 << (FINEST_LEVEL - level);
  return { least: codeOf(column, row) * side * side, beyond: codeOf(column, row, 1) * side * side };
}

export function scoreAt(position: GeoPosition): number {
  const { column, row } = cellAt(position, FINEST_LEVEL);
  return codeOf(column, row);
}

/** The middle of a score's cell. ZADD can give a member any score, which is cut to 64 bits as x86-64 does it. */
export function positionOf(score: number): GeoPosition {
  const code = score >= 2 ** 64 ? 0 : Math.trunc(Math.max(score, -(2 ** 63)));
  const high = Math.floor(code / 2 ** 32) | 0;
  const low = code | 0;
  return {
    longitude: middleAt(((evenBits(high >>> 1) << 16) | evenBits(low >>> 1)) >>> 0, LONGITUDE_LIMIT),
    latitude: middleAt(((evenBits(high) << 16) | evenBits(low)) >>> 0, LATITUDE_LIMIT),
  };
}

/** The standard geohash, whose grid reaches the poles. Ten characters use up the precision; Redis appends a zero. */
export function geohashOf({ longitude, latitude }: GeoPosition): string {
  const level = 25;
  const column = indexAt(longitude, LONGITUDE_LIMIT, level) % 2 ** level;
  let text = '0';
  for (let code = codeOf(column, indexAt(latitude, POLE, level)); text.length <= 10; code = Math.floor(code / 32)) {
    text = GEOHASH_ALPHABET[code % 32] + text;
  }
  return text;
}

function indexAt(degrees: number, limit: number, level: number): number {
  return Math.floor(((degrees + limit) / (2 * limit)) * (1 << level));
}

function edgeAt(index: number, limit: number, level: number): number {
  return (index / (1 << level)) * (2 * limit) - limit;
}

function middleAt(index: number, limit: number): number {
  const middle = (edgeAt(index, limit, FINEST_LEVEL) + edgeAt((index + 1) >>> 0, limit, FINEST_LEVEL)) / 2;
  return Math.min(middle, limit);
}

/** Outside the grid a code passes 2^53, so `offset` is added before it is rounded. */
function codeOf(column: number, row: number, offset = 0): number {
  const high = (spreadBits(column >>> 16) << 1) | spreadBits(row >>> 16);
  const low = (spreadBits(column & 0xffff) << 1) | spreadBits(row & 0xffff);
  return high * 2 ** 32 + ((low >>> 0) + offset);
}

/** Moves 16 bits to the even places of a word. */
function spreadBits(half: number): number {
  const bytes = (half | (half << 8)) & 0x00ff00ff;
  const nibbles = (bytes | (bytes << 4)) & 0x0f0f0f0f;
  const pairs = (nibbles | (nibbles << 2)) & 0x33333333;
  return (pairs | (pairs << 1)) & 0x55555555;
}

/** The inverse of `spreadBits`. */
function evenBits(word: number): number {
  const bits = word & 0x55555555;
  const pairs = (bits | (bits >>> 1)) & 0x33333333;
  const nibbles = (pairs | (pairs >>> 2)) & 0x0f0f0f0f;
  const bytes = (nibbles | (nibbles >>> 4)) & 0x00ff00ff;
  return (bytes | (bytes >>> 8)) & 0xffff;
}
