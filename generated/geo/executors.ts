// Generated from commands/geo/ by `make generate`. Do not edit.

import type { Executor } from '../../src/engine/context.ts';
import * as handlers from '../../src/handlers/geo/index.ts';
import type { Handler } from '../../src/handlers/handler.ts';
import type { Services } from '../../src/handlers/services.ts';
import {
  parseGeoaddArgs,
  parseGeodistArgs,
  parseGeohashArgs,
  parseGeoposArgs,
  parseGeoradiusArgs,
  parseGeoradiusbymemberArgs,
  parseGeoradiusbymemberRoArgs,
  parseGeoradiusRoArgs,
  parseGeosearchArgs,
  parseGeosearchstoreArgs,
} from './parsers.ts';

/** Each command has a function of its own, so that its parser and its handler can be inlined into it. */
export function executors(services: Services): Record<string, Executor> {
  return {
    geoadd: (context, argv) => (handlers.geoadd satisfies Handler<'geoadd'>)(context, parseGeoaddArgs(argv), services),
    geodist: (context, argv) =>
      (handlers.geodist satisfies Handler<'geodist'>)(context, parseGeodistArgs(argv), services),
    geohash: (context, argv) =>
      (handlers.geohash satisfies Handler<'geohash'>)(context, parseGeohashArgs(argv), services),
    geopos: (context, argv) => (handlers.geopos satisfies Handler<'geopos'>)(context, parseGeoposArgs(argv), services),
    georadius: (context, argv) =>
      (handlers.georadius satisfies Handler<'georadius'>)(context, parseGeoradiusArgs(argv), services),
    georadius_ro: (context, argv) =>
      (handlers.georadiusRo satisfies Handler<'georadius_ro'>)(context, parseGeoradiusRoArgs(argv), services),
    georadiusbymember: (context, argv) =>
      (handlers.georadiusbymember satisfies Handler<'georadiusbymember'>)(
        context,
        parseGeoradiusbymemberArgs(argv),
        services,
      ),
    georadiusbymember_ro: (context, argv) =>
      (handlers.georadiusbymemberRo satisfies Handler<'georadiusbymember_ro'>)(
        context,
        parseGeoradiusbymemberRoArgs(argv),
        services,
      ),
    geosearch: (context, argv) =>
      (handlers.geosearch satisfies Handler<'geosearch'>)(context, parseGeosearchArgs(argv), services),
    geosearchstore: (context, argv) =>
      (handlers.geosearchstore satisfies Handler<'geosearchstore'>)(context, parseGeosearchstoreArgs(argv), services),
  };
}
