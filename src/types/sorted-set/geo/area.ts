import type { GeoPosition } from './grid.ts';
import { distanceAlongMeridian, distanceBetween } from './sphere.ts';

/** What a search looks in. All lengths are in metres. */
export interface GeoArea {
  readonly centre: GeoPosition;
  readonly halfWidth: number;
  readonly halfHeight: number;
  /** How far its farthest point is from the centre, on a flat earth. */
  readonly reach: number;
  /** The distance from the centre, or undefined for a position outside. */
  distanceTo(position: GeoPosition): number | undefined;
}

export function circleAround(centre: GeoPosition, radius: number, unit: number): GeoArea {
  const reach = radius * unit;
  return {
    centre,
    halfWidth: reach,
    halfHeight: reach,
    reach,
    distanceTo(position) {
      // Much of what the cells hold is ruled out without trigonometry. The margin leaves close calls to the formula.
      if (distanceAlongMeridian(centre, position) > reach * (1 + 1e-6)) return undefined;
      const distance = distanceBetween(centre, position);
      return distance > reach ? undefined : distance;
    },
  };
}

/** The width is measured at each position's own latitude. */
export function boxAround(centre: GeoPosition, width: number, height: number, unit: number): GeoArea {
  const [halfWidth, halfHeight] = [(width / 2) * unit, (height / 2) * unit];
  return {
    centre,
    halfWidth,
    halfHeight,
    reach: (Math.sqrt(width * width + height * height) / 2) * unit,
    distanceTo(position) {
      if (distanceAlongMeridian(centre, position) > halfHeight) return undefined;
      const abreast = { longitude: centre.longitude, latitude: position.latitude };
      return distanceBetween(position, abreast) > halfWidth ? undefined : distanceBetween(centre, position);
    },
  };
}
