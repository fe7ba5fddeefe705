import type { GeoPosition } from './grid.ts';

export type Trigonometry = Pick<Math, 'sin' | 'cos' | 'asin'>;

/** In metres, as Redis has it. */
export const EARTH_RADIUS = 6372797.560856;
export const RADIANS_PER_DEGREE: number = Math.PI / 180;

/** The haversine distance in metres. The order of the operations decides the last digits, and is Redis's. */
export function distanceBetween(from: GeoPosition, to: GeoPosition, math: Trigonometry = Math): number {
  const across = math.sin((to.longitude * RADIANS_PER_DEGREE - from.longitude * RADIANS_PER_DEGREE) / 2);
  if (across === 0) return distanceAlongMeridian(from, to);
  const [start, end] = [from.latitude * RADIANS_PER_DEGREE, to.latitude * RADIANS_PER_DEGREE];
  const along = math.sin((end - start) / 2);
  const haversine = along * along + math.cos(start) * math.cos(end) * across * across;
  return 2 * EARTH_RADIUS * math.asin(Math.min(Math.sqrt(haversine), 1));
}

export function distanceAlongMeridian(from: GeoPosition, to: GeoPosition): number {
  return EARTH_RADIUS * Math.abs(to.latitude * RADIANS_PER_DEGREE - from.latitude * RADIANS_PER_DEGREE);
}
