// Generated from commands/ by `make generate`. Do not edit.

import type { Executor } from '../../src/core/engine/commands/context.ts';
import type { ServicesOf } from '../../src/core/engine/commands/handler.ts';
import { geoadd, geodist, geohash, geopos } from '../../src/types/sorted-set/geo/handlers/members.ts';
import {
  georadius,
  georadiusbymember,
  georadiusbymemberRo,
  georadiusRo,
  geosearch,
  geosearchstore,
} from '../../src/types/sorted-set/geo/handlers/searches.ts';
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
} from '../geo/parsers.ts';

export type Services = ServicesOf<
  | typeof geoadd
  | typeof geodist
  | typeof geohash
  | typeof geopos
  | typeof georadius
  | typeof georadiusRo
  | typeof georadiusbymember
  | typeof georadiusbymemberRo
  | typeof geosearch
  | typeof geosearchstore
>;

/** Each command has a function of its own, so that its parser and its handler can be inlined into it. */
export function executors(services: Services): Record<string, Executor> {
  return {
    geoadd: (context, argv) => geoadd(context, parseGeoaddArgs(argv), services),
    geodist: (context, argv) => geodist(context, parseGeodistArgs(argv), services),
    geohash: (context, argv) => geohash(context, parseGeohashArgs(argv), services),
    geopos: (context, argv) => geopos(context, parseGeoposArgs(argv), services),
    georadius: (context, argv) => georadius(context, parseGeoradiusArgs(argv), services),
    georadius_ro: (context, argv) => georadiusRo(context, parseGeoradiusRoArgs(argv), services),
    georadiusbymember: (context, argv) => georadiusbymember(context, parseGeoradiusbymemberArgs(argv), services),
    georadiusbymember_ro: (context, argv) => georadiusbymemberRo(context, parseGeoradiusbymemberRoArgs(argv), services),
    geosearch: (context, argv) => geosearch(context, parseGeosearchArgs(argv), services),
    geosearchstore: (context, argv) => geosearchstore(context, parseGeosearchstoreArgs(argv), services),
  };
}
