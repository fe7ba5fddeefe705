import { HASH_COMMANDS } from '../../../generated/groups/hash.ts';
import type { DataTypeDescriptor } from '../../core/data-types/data-type.ts';
import { RdbType } from '../../core/rdb/format.ts';
import type { Feature } from '../../core/server/feature.ts';
import * as codec from './codec/hash-codec.ts'; // Loaded on first use.
import { HASH_TYPE } from './entry-tags.ts';

const HASH: DataTypeDescriptor = {
  name: 'hash',
  id: HASH_TYPE,
  rdbTypes: [
    RdbType.Hash,
    RdbType.HashZipmap,
    RdbType.HashZiplist,
    RdbType.HashListpack,
    RdbType.HashMetadataPreGa,
    RdbType.HashListpackExPreGa,
    RdbType.HashMetadata,
    RdbType.HashListpackEx,
  ],
  loadCodec: () => codec.HASH_CODEC,
};

/** Hashes, whose fields may expire. */
export const hashFeature: Feature<undefined> = {
  name: 'hash',
  install({ commandGroups, engine }) {
    engine.dataTypes.add(HASH);
    commandGroups.add(HASH_COMMANDS, { statistics: engine.statistics, time: engine.time });
    return { service: undefined };
  },
};
