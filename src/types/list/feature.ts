import { LIST_COMMANDS } from '../../../generated/groups/list.ts';
import { withServices } from '../../core/server/debug-subcommand.ts';
import type { Feature } from '../../core/server/feature.ts';
import * as debug from './debug.ts'; // Loaded on first use.

/** Lists. */
export const listFeature: Feature<undefined> = {
  name: 'list',
  install({ commandGroups, debugSubcommands, engine }) {
    commandGroups.add(LIST_COMMANDS, { blocking: engine.blocking });
    debugSubcommands.add(() => withServices(debug.LIST_SUBCOMMANDS, {}));
    return { service: undefined };
  },
};
