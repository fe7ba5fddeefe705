import { STREAM_COMMANDS } from '../../../generated/groups/stream.ts';
import type { Feature } from '../../core/server/feature.ts';

/** Streams and their consumer groups. */
export const streamFeature: Feature<undefined> = {
  name: 'stream',
  install({ commandGroups, engine }) {
    commandGroups.add(STREAM_COMMANDS, { blocking: engine.blocking });
    return { service: undefined };
  },
};
