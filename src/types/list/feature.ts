import { LIST_COMMANDS } from '../../../generated/groups/list.ts';
import type { DataTypeDescriptor } from '../../core/data-types/data-type.ts';
import { RdbType } from '../../core/rdb/format.ts';
import { withServices } from '../../core/server/debug-subcommand.ts';
import type { Feature } from '../../core/server/feature.ts';
import * as codec from './codec/list-codec.ts'; // Loaded on first use.
import * as debug from './debug.ts'; // Loaded on first use.
import { LIST_TYPE } from './entry-tags.ts';

const LIST: DataTypeDescriptor = {
  name: 'list',
  id: LIST_TYPE,
  rdbTypes: [RdbType.List, RdbType.ListZiplist, RdbType.ListQuicklist, RdbType.ListQuicklist2],
  storesSortResults: true,
  loadCodec: () => codec.LIST_CODEC,
};

/** Lists. */
export const listFeature: Feature<undefined> = {
  name: 'list',
  install({ commandGroups, debugSubcommands, engine }) {
    engine.dataTypes.add(LIST);
    commandGroups.add(LIST_COMMANDS, { blocking: engine.blocking });
    debugSubcommands.add(() => withServices(debug.LIST_SUBCOMMANDS, {}));
    return { service: undefined };
  },
};
