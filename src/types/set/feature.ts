import { SET_COMMANDS } from '../../../generated/groups/set.ts';
import type { Feature } from '../../core/server/feature.ts';

/** Sets. */
export const setFeature: Feature<undefined> = {
  name: 'set',
  install({ commandGroups }) {
    commandGroups.add(SET_COMMANDS, {});
    return { service: undefined };
  },
};
