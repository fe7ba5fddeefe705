// Generated from commands/ by `make generate`. Do not edit.

import type { CommandGroup } from '../../src/core/engine/commands/handler.ts';
import * as handlers from '../executors/geo.ts'; // Loaded on first use.

export const GEO_COMMANDS: CommandGroup<handlers.Services> = {
  names: [
    'geoadd',
    'geodist',
    'geohash',
    'geopos',
    'georadius',
    'georadius_ro',
    'georadiusbymember',
    'georadiusbymember_ro',
    'geosearch',
    'geosearchstore',
  ],
  load: (services) => handlers.executors(services),
};
