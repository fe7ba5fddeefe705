import { SET_COMMANDS } from '../../../generated/groups/set.ts';
import type { DataTypeDescriptor } from '../../core/data-types/data-type.ts';
import { RdbType } from '../../core/rdb/format.ts';
import type { Feature } from '../../core/server/feature.ts';
import * as codec from './codec/set-codec.ts'; // Loaded on first use.
import { SET_TYPE } from './entry-tags.ts';

const SET: DataTypeDescriptor = {
  name: 'set',
  id: SET_TYPE,
  rdbTypes: [RdbType.Set, RdbType.Intset, RdbType.SetListpack],
  loadCodec: () => codec.SET_CODEC,
};

/** Sets. */
export const setFeature: Feature<undefined> = {
  name: 'set',
  install({ commandGroups, engine }) {
    engine.dataTypes.add(SET);
    commandGroups.add(SET_COMMANDS, {});
    return { service: undefined };
  },
};
