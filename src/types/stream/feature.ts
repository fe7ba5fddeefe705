import { STREAM_COMMANDS } from '../../../generated/groups/stream.ts';
import type { DataTypeDescriptor } from '../../core/data-types/data-type.ts';
import { RdbType } from '../../core/rdb/format.ts';
import type { Feature } from '../../core/server/feature.ts';
import * as codec from './codec/stream-codec.ts'; // Loaded on first use.
import { STREAM_TYPE } from './entry-tags.ts';

const STREAM: DataTypeDescriptor = {
  name: 'stream',
  id: STREAM_TYPE,
  rdbTypes: [RdbType.Stream1, RdbType.Stream2, RdbType.Stream3],
  loadCodec: () => codec.STREAM_CODEC,
};

/** Streams and their consumer groups. */
export const streamFeature: Feature<undefined> = {
  name: 'stream',
  install({ commandGroups, engine }) {
    engine.dataTypes.add(STREAM);
    commandGroups.add(STREAM_COMMANDS, { blocking: engine.blocking });
    return { service: undefined };
  },
};
