import type { Bytes } from '../../../../core/bytes/bytes.ts';
import { formatFixed } from '../../../../core/numbers/double.ts';
import { Double, ReplyError } from '../../../../core/resp/reply.ts';
import type { SortedSet } from '../../structure/sorted-set.ts';
import { type GeoPosition, isOnGrid, positionOf } from '../grid.ts';

const DISTANCE_DECIMALS = 4;
const COORDINATE_DECIMALS = 17;

export function checkPosition(position: GeoPosition): void {
  if (isOnGrid(position)) return;
  const pair = `${formatFixed(position.longitude, 6)},${formatFixed(position.latitude, 6)}`;
  throw new ReplyError(`ERR invalid longitude,latitude pair ${pair}`);
}

export function locate(set: SortedSet | undefined, member: Bytes): GeoPosition | undefined {
  const score = set?.scoreOf(member);
  return score === undefined ? undefined : positionOf(score);
}

export function coordinatesReply({ longitude, latitude }: GeoPosition): [Double, Double] {
  return [degreesReply(longitude), degreesReply(latitude)];
}

/** Redis scales first and then rounds to even, which now and then differs from printf's rounding. */
export function formatDistance(distance: number): string {
  const scaled = distance * 10 ** DISTANCE_DECIMALS;
  const nearest = Math.round(scaled);
  const rounded = nearest - scaled === 0.5 ? nearest - (nearest % 2) : nearest;
  const digits = String(rounded).padStart(DISTANCE_DECIMALS + 1, '0');
  return `${digits.slice(0, -DISTANCE_DECIMALS)}.${digits.slice(-DISTANCE_DECIMALS)}`;
}

function degreesReply(degrees: number): Double {
  return new Double(formatFixed(degrees, COORDINATE_DECIMALS).replace(/\.?0+$/, ''));
}
