import { BITMAP_COMMANDS } from '../../../generated/groups/bitmap.ts';
import { HYPERLOGLOG_COMMANDS } from '../../../generated/groups/hyperloglog.ts';
import { STRING_COMMANDS } from '../../../generated/groups/string.ts';
import type { Feature } from '../../core/server/feature.ts';

/** Strings, and the bitmaps and HyperLogLogs that are stored as strings. */
export const stringFeature: Feature<undefined> = {
  name: 'string',
  install({ commandGroups }) {
    commandGroups.add(STRING_COMMANDS, {});
    commandGroups.add(BITMAP_COMMANDS, {});
    commandGroups.add(HYPERLOGLOG_COMMANDS, {});
    return { service: undefined };
  },
};
