import { BITMAP_COMMANDS } from '../../../generated/groups/bitmap.ts';
import { HYPERLOGLOG_COMMANDS } from '../../../generated/groups/hyperloglog.ts';
import { STRING_COMMANDS } from '../../../generated/groups/string.ts';
import type { DataTypeDescriptor } from '../../core/data-types/data-type.ts';
import { RdbType } from '../../core/rdb/format.ts';
import { withServices } from '../../core/server/debug-subcommand.ts';
import type { Feature } from '../../core/server/feature.ts';
import * as codec from './codec.ts'; // Loaded on first use.
import * as debug from './debug.ts'; // Loaded on first use.
import { STRING_TYPE } from './entry-tags.ts';

const STRING: DataTypeDescriptor = {
  name: 'string',
  id: STRING_TYPE,
  rdbTypes: [RdbType.String],
  isPlainBytes: true,
  loadCodec: () => codec.STRING_CODEC,
};

/** Strings, and the bitmaps and HyperLogLogs that are stored as strings. */
export const stringFeature: Feature<undefined> = {
  name: 'string',
  install({ commandGroups, debugSubcommands, engine }) {
    engine.dataTypes.add(STRING);
    commandGroups.add(STRING_COMMANDS, {});
    commandGroups.add(BITMAP_COMMANDS, {});
    commandGroups.add(HYPERLOGLOG_COMMANDS, {});
    debugSubcommands.add(() => withServices(debug.STRING_SUBCOMMANDS, {}));
    return { service: undefined };
  },
};
