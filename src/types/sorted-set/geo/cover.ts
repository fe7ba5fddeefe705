import type { GeoArea } from './area.ts';
import { cellAt, edgesOf, FINEST_LEVEL, type GeohashCell, neighbourOf } from './grid.ts';
import { EARTH_RADIUS, RADIANS_PER_DEGREE } from './sphere.ts';

type Edges = ReturnType<typeof edgesOf>;

const HALF_EQUATOR = 20037726.37;
/** Steps east and north from the centre's cell, in the order that Redis searches. */
const STEPS = [
  [0, 0],
  [0, 1],
  [0, -1],
  [1, 0],
  [-1, 0],
  [1, 1],
  [-1, 1],
  [1, -1],
  [-1, -1],
] as const;

/** Up to nine cells that cover an area. Their size and order are Redis's, because unsorted results show both. */
export function cellsCovering(area: GeoArea): GeohashCell[] {
  const bounds = boundsOf(area);
  const first = cellAt(area.centre, levelFor(area));
  const middle = first.level > 1 && fallsShort(first, bounds) ? cellAt(area.centre, first.level - 1) : first;
  const own = edgesOf(middle);
  // With two cells a side, the neighbours on opposite sides are one cell.
  const isCoarsest = middle.level === 1;
  const skipsEast = !isCoarsest && own.east > bounds.east;
  const skipsNorth = !isCoarsest && own.north > bounds.north;
  const skipsWest = isCoarsest || own.west < bounds.west;
  const skipsSouth = isCoarsest || own.south < bounds.south;
  return STEPS.filter(
    ([east, north]) =>
      !((east > 0 && skipsEast) || (east < 0 && skipsWest) || (north > 0 && skipsNorth) || (north < 0 && skipsSouth)),
  ).map(([east, north]) => neighbourOf(middle, east, north));
}

function levelFor({ reach, centre }: GeoArea): number {
  if (reach === 0) return FINEST_LEVEL;
  let doublings = 0;
  for (let span = reach; span < HALF_EQUATOR; span *= 2) doublings++;
  // Cells narrow towards the poles.
  const latitude = Math.abs(centre.latitude);
  const level = doublings - 1 - Number(latitude > 66) - Number(latitude > 80);
  return Math.min(Math.max(level, 1), FINEST_LEVEL);
}

/** In degrees. The width is taken at the side nearer the pole, where it spans more of them. */
function boundsOf({ centre: { longitude, latitude }, halfWidth, halfHeight }: GeoArea): Edges {
  const rise = halfHeight / EARTH_RADIUS / RADIANS_PER_DEGREE;
  const poleward = latitude < 0 ? latitude - rise : latitude + rise;
  const spread = halfWidth / EARTH_RADIUS / Math.cos(poleward * RADIANS_PER_DEGREE) / RADIANS_PER_DEGREE;
  return { west: longitude - spread, east: longitude + spread, south: latitude - rise, north: latitude + rise };
}

/** Whether the bounds reach beyond a cell's neighbours. */
function fallsShort(cell: GeohashCell, bounds: Edges): boolean {
  const upper = edgesOf(neighbourOf(cell, 1, 1));
  const lower = edgesOf(neighbourOf(cell, -1, -1));
  return (
    upper.north < bounds.north || upper.east < bounds.east || lower.south > bounds.south || lower.west > bounds.west
  );
}
