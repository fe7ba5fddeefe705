import { GEO_COMMANDS } from '../../../generated/groups/geo.ts';
import { SORTED_SET_COMMANDS } from '../../../generated/groups/sorted-set.ts';
import type { Feature } from '../../core/server/feature.ts';

/** Sorted sets, and the geospatial indexes that are stored as sorted sets. */
export const sortedSetFeature: Feature<undefined> = {
  name: 'sorted-set',
  install({ commandGroups, engine }) {
    commandGroups.add(SORTED_SET_COMMANDS, { blocking: engine.blocking });
    commandGroups.add(GEO_COMMANDS, {});
    return { service: undefined };
  },
};
