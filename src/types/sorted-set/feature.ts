import { GEO_COMMANDS } from '../../../generated/groups/geo.ts';
import { SORTED_SET_COMMANDS } from '../../../generated/groups/sorted-set.ts';
import type { DataTypeDescriptor } from '../../core/data-types/data-type.ts';
import { RdbType } from '../../core/rdb/format.ts';
import type { Feature } from '../../core/server/feature.ts';
import * as codec from './codec/sorted-set-codec.ts'; // Loaded on first use.
import { SORTED_SET_TYPE } from './entry-tags.ts';

const SORTED_SET: DataTypeDescriptor = {
  name: 'zset',
  id: SORTED_SET_TYPE,
  rdbTypes: [RdbType.SortedSet, RdbType.SortedSetOfTexts, RdbType.SortedSetZiplist, RdbType.SortedSetListpack],
  loadCodec: () => codec.SORTED_SET_CODEC,
};

/** Sorted sets, and the geospatial indexes that are stored as sorted sets. */
export const sortedSetFeature: Feature<undefined> = {
  name: 'sorted-set',
  install({ commandGroups, engine }) {
    engine.dataTypes.add(SORTED_SET);
    commandGroups.add(SORTED_SET_COMMANDS, { blocking: engine.blocking });
    commandGroups.add(GEO_COMMANDS, {});
    return { service: undefined };
  },
};
