import { HASH_COMMANDS } from '../../../generated/groups/hash.ts';
import type { Feature } from '../../core/server/feature.ts';

/** Hashes, whose fields may expire. */
export const hashFeature: Feature<undefined> = {
  name: 'hash',
  install({ commandGroups, engine }) {
    commandGroups.add(HASH_COMMANDS, { statistics: engine.statistics, time: engine.time });
    return { service: undefined };
  },
};
