// Generated from commands/geo/ by `make generate`. Do not edit.

import { parseDistanceUnit, parseRadius } from '../../src/core/arguments/distance.ts';
import { parseDouble, parseInt64, within } from '../../src/core/arguments/numbers.ts';
import { wordsBetween } from '../../src/core/arguments/words.ts';
import type { Argv, Bytes } from '../../src/core/bytes/bytes.ts';
import { echoed, SYNTAX_ERROR } from '../../src/core/resp/errors.ts';
import { ReplyError } from '../../src/core/resp/reply.ts';
import type {
  GeoaddArgs,
  GeoaddRest,
  GeoaddVet,
  GeodistArgs,
  GeohashArgs,
  GeoposArgs,
  GeoradiusArgs,
  GeoradiusbymemberArgs,
  GeoradiusbymemberRest,
  GeoradiusbymemberRoArgs,
  GeoradiusbymemberRoRest,
  GeoradiusRest,
  GeoradiusRoArgs,
  GeoradiusRoRest,
  GeoradiusRoVet,
  GeoradiusVet,
  GeosearchArgs,
  GeosearchRest,
  GeosearchstoreArgs,
  GeosearchstoreRest,
  GeosearchstoreVet,
  GeosearchVet,
} from './types.ts';

const COUNT_MUST_BE_0 = new ReplyError('ERR COUNT must be > 0');
const STORE_OPTION_IN_GEORADIUS_IS_NOT = new ReplyError(
  'ERR STORE option in GEORADIUS is not compatible with WITHDIST, WITHHASH and WITHCOORD options',
);
const THE_ANY_ARGUMENT_REQUIRES_COUNT_ARGUMENT = new ReplyError('ERR the ANY argument requires COUNT argument');
const NEED_NUMERIC_WIDTH = new ReplyError('ERR need numeric width');
const NEED_NUMERIC_HEIGHT = new ReplyError('ERR need numeric height');
const GEOSEARCHSTORE_IS_NOT_COMPATIBLE_WITH_WITHDIST = new ReplyError(
  'ERR GEOSEARCHSTORE is not compatible with WITHDIST, WITHHASH and WITHCOORD options',
);

/** GEOADD, from commands/geo/geoadd.json. */
export function parseGeoaddArgs(argv: Argv): GeoaddArgs {
  const key = argv[1];
  const rest = (vet: GeoaddVet): GeoaddRest => {
    let condition: ('nx' | 'xx') | undefined;
    let change = false;
    let at = 2;
    while (at < argv.length) {
      if (argv[at].isToken('NX')) {
        if (!(condition === undefined || condition === 'nx')) throw SYNTAX_ERROR;
        at++;
        condition = 'nx';
      } else if (argv[at].isToken('XX')) {
        if (!(condition === undefined || condition === 'xx')) throw SYNTAX_ERROR;
        at++;
        condition = 'xx';
      } else if (argv[at].isToken('CH')) {
        at++;
        change = true;
      } else {
        break;
      }
    }
    if (at + 3 > argv.length) throw SYNTAX_ERROR;
    if ((argv.length - at) % 3 !== 0) throw SYNTAX_ERROR;
    const places = new Array<{
      readonly position: { readonly longitude: number; readonly latitude: number };
      readonly member: Bytes;
    }>((argv.length - at) / 3);
    for (let index = 0; at < argv.length; index++) {
      const longitude = parseDouble(argv[at++]);
      const latitude = parseDouble(argv[at++]);
      const position = { longitude, latitude };
      vet.position(position);
      const member = argv[at++];
      places[index] = { position, member };
    }
    return { condition, change, places };
  };
  return { key, rest };
}

/** GEODIST, from commands/geo/geodist.json. */
export function parseGeodistArgs(argv: Argv): GeodistArgs {
  if (argv.length > 5) throw SYNTAX_ERROR;
  const key = argv[1];
  const member1 = argv[2];
  const member2 = argv[3];
  let unit: number | undefined;
  let at = 4;
  if (at < argv.length) {
    unit = parseDistanceUnit(argv[at++]);
  }
  return { key, member1, member2, unit };
}

/** GEOHASH, from commands/geo/geohash.json. */
export function parseGeohashArgs(argv: Argv): GeohashArgs {
  const key = argv[1];
  const members = wordsBetween(argv, 2);
  return { key, members };
}

/** GEOPOS, from commands/geo/geopos.json. */
export function parseGeoposArgs(argv: Argv): GeoposArgs {
  const key = argv[1];
  const members = wordsBetween(argv, 2);
  return { key, members };
}

/** GEORADIUS, from commands/geo/georadius.json. */
export function parseGeoradiusArgs(argv: Argv): GeoradiusArgs {
  const key = argv[1];
  const rest = (vet: GeoradiusVet): GeoradiusRest => {
    const longitude = parseDouble(argv[2]);
    const latitude = parseDouble(argv[3]);
    const position = { longitude, latitude };
    vet.position(position);
    const radius = parseRadius(argv[4]);
    const unit = parseDistanceUnit(argv[5]);
    let withcoord = false;
    let withdist = false;
    let withhash = false;
    let count: number | undefined;
    let any = false;
    let order: ('asc' | 'desc') | undefined;
    let store:
      | (
          | { readonly kind: 'storekey'; readonly value: Bytes }
          | { readonly kind: 'storedistkey'; readonly value: Bytes }
        )
      | undefined;
    let at = 6;
    while (at < argv.length) {
      if (argv[at].isToken('WITHCOORD')) {
        at++;
        withcoord = true;
      } else if (argv[at].isToken('WITHDIST')) {
        at++;
        withdist = true;
      } else if (argv[at].isToken('WITHHASH')) {
        at++;
        withhash = true;
      } else if (argv[at].isToken('COUNT') && at + 1 < argv.length) {
        at++;
        count = Number(within(parseInt64(argv[at++]), 1, Infinity, COUNT_MUST_BE_0));
      } else if (argv[at].isToken('ANY')) {
        at++;
        any = true;
      } else if (argv[at].isToken('ASC')) {
        at++;
        order = 'asc';
      } else if (argv[at].isToken('DESC')) {
        at++;
        order = 'desc';
      } else if (argv[at].isToken('STORE') && at + 1 < argv.length) {
        at++;
        store = { kind: 'storekey', value: argv[at++] };
      } else if (argv[at].isToken('STOREDIST') && at + 1 < argv.length) {
        at++;
        store = { kind: 'storedistkey', value: argv[at++] };
      } else {
        break;
      }
    }
    if (at < argv.length) throw SYNTAX_ERROR;
    if (store !== undefined && (withcoord || withdist || withhash)) throw STORE_OPTION_IN_GEORADIUS_IS_NOT;
    if (any && count === undefined) throw THE_ANY_ARGUMENT_REQUIRES_COUNT_ARGUMENT;
    return { position, radius, unit, withcoord, withdist, withhash, count, any, order, store };
  };
  return { key, rest };
}

/** GEORADIUS_RO, from commands/geo/georadius_ro.json. */
export function parseGeoradiusRoArgs(argv: Argv): GeoradiusRoArgs {
  const key = argv[1];
  const rest = (vet: GeoradiusRoVet): GeoradiusRoRest => {
    const longitude = parseDouble(argv[2]);
    const latitude = parseDouble(argv[3]);
    const position = { longitude, latitude };
    vet.position(position);
    const radius = parseRadius(argv[4]);
    const unit = parseDistanceUnit(argv[5]);
    let withcoord = false;
    let withdist = false;
    let withhash = false;
    let count: number | undefined;
    let any = false;
    let order: ('asc' | 'desc') | undefined;
    let at = 6;
    while (at < argv.length) {
      if (argv[at].isToken('WITHCOORD')) {
        at++;
        withcoord = true;
      } else if (argv[at].isToken('WITHDIST')) {
        at++;
        withdist = true;
      } else if (argv[at].isToken('WITHHASH')) {
        at++;
        withhash = true;
      } else if (argv[at].isToken('COUNT') && at + 1 < argv.length) {
        at++;
        count = Number(within(parseInt64(argv[at++]), 1, Infinity, COUNT_MUST_BE_0));
      } else if (argv[at].isToken('ANY')) {
        at++;
        any = true;
      } else if (argv[at].isToken('ASC')) {
        at++;
        order = 'asc';
      } else if (argv[at].isToken('DESC')) {
        at++;
        order = 'desc';
      } else {
        break;
      }
    }
    if (at < argv.length) throw SYNTAX_ERROR;
    if (any && count === undefined) throw THE_ANY_ARGUMENT_REQUIRES_COUNT_ARGUMENT;
    return { position, radius, unit, withcoord, withdist, withhash, count, any, order };
  };
  return { key, rest };
}

/** GEORADIUSBYMEMBER, from commands/geo/georadiusbymember.json. */
export function parseGeoradiusbymemberArgs(argv: Argv): GeoradiusbymemberArgs {
  const key = argv[1];
  const member = argv[2];
  const radiusWord = argv[3];
  const radius = () => parseRadius(radiusWord);
  const unitWord = argv[4];
  const unit = () => parseDistanceUnit(unitWord);
  const rest = (): GeoradiusbymemberRest => {
    let withcoord = false;
    let withdist = false;
    let withhash = false;
    let count: number | undefined;
    let any = false;
    let order: ('asc' | 'desc') | undefined;
    let store:
      | (
          | { readonly kind: 'storekey'; readonly value: Bytes }
          | { readonly kind: 'storedistkey'; readonly value: Bytes }
        )
      | undefined;
    let at = 5;
    while (at < argv.length) {
      if (argv[at].isToken('WITHCOORD')) {
        at++;
        withcoord = true;
      } else if (argv[at].isToken('WITHDIST')) {
        at++;
        withdist = true;
      } else if (argv[at].isToken('WITHHASH')) {
        at++;
        withhash = true;
      } else if (argv[at].isToken('COUNT') && at + 1 < argv.length) {
        at++;
        count = Number(within(parseInt64(argv[at++]), 1, Infinity, COUNT_MUST_BE_0));
      } else if (argv[at].isToken('ANY')) {
        at++;
        any = true;
      } else if (argv[at].isToken('ASC')) {
        at++;
        order = 'asc';
      } else if (argv[at].isToken('DESC')) {
        at++;
        order = 'desc';
      } else if (argv[at].isToken('STORE') && at + 1 < argv.length) {
        at++;
        store = { kind: 'storekey', value: argv[at++] };
      } else if (argv[at].isToken('STOREDIST') && at + 1 < argv.length) {
        at++;
        store = { kind: 'storedistkey', value: argv[at++] };
      } else {
        break;
      }
    }
    if (at < argv.length) throw SYNTAX_ERROR;
    if (store !== undefined && (withcoord || withdist || withhash)) throw STORE_OPTION_IN_GEORADIUS_IS_NOT;
    if (any && count === undefined) throw THE_ANY_ARGUMENT_REQUIRES_COUNT_ARGUMENT;
    return { withcoord, withdist, withhash, count, any, order, store };
  };
  return { key, member, radius, unit, rest };
}

/** GEORADIUSBYMEMBER_RO, from commands/geo/georadiusbymember_ro.json. */
export function parseGeoradiusbymemberRoArgs(argv: Argv): GeoradiusbymemberRoArgs {
  const key = argv[1];
  const member = argv[2];
  const radiusWord = argv[3];
  const radius = () => parseRadius(radiusWord);
  const unitWord = argv[4];
  const unit = () => parseDistanceUnit(unitWord);
  const rest = (): GeoradiusbymemberRoRest => {
    let withcoord = false;
    let withdist = false;
    let withhash = false;
    let count: number | undefined;
    let any = false;
    let order: ('asc' | 'desc') | undefined;
    let at = 5;
    while (at < argv.length) {
      if (argv[at].isToken('WITHCOORD')) {
        at++;
        withcoord = true;
      } else if (argv[at].isToken('WITHDIST')) {
        at++;
        withdist = true;
      } else if (argv[at].isToken('WITHHASH')) {
        at++;
        withhash = true;
      } else if (argv[at].isToken('COUNT') && at + 1 < argv.length) {
        at++;
        count = Number(within(parseInt64(argv[at++]), 1, Infinity, COUNT_MUST_BE_0));
      } else if (argv[at].isToken('ANY')) {
        at++;
        any = true;
      } else if (argv[at].isToken('ASC')) {
        at++;
        order = 'asc';
      } else if (argv[at].isToken('DESC')) {
        at++;
        order = 'desc';
      } else {
        break;
      }
    }
    if (at < argv.length) throw SYNTAX_ERROR;
    if (any && count === undefined) throw THE_ANY_ARGUMENT_REQUIRES_COUNT_ARGUMENT;
    return { withcoord, withdist, withhash, count, any, order };
  };
  return { key, member, radius, unit, rest };
}

/** GEOSEARCH, from commands/geo/geosearch.json. */
export function parseGeosearchArgs(argv: Argv): GeosearchArgs {
  const key = argv[1];
  const rest = (vet: GeosearchVet): GeosearchRest => {
    let from:
      | (
          | { readonly kind: 'member'; readonly value: Bytes }
          | {
              readonly kind: 'fromlonlat';
              readonly position: { readonly longitude: number; readonly latitude: number };
            }
        )
      | undefined;
    let by:
      | (
          | { readonly kind: 'circle'; readonly radius: number; readonly unit: number }
          | {
              readonly kind: 'box';
              readonly size: { readonly width: number; readonly height: number };
              readonly unit: number;
            }
        )
      | undefined;
    let order: ('asc' | 'desc') | undefined;
    let count: number | undefined;
    let any = false;
    let withcoord = false;
    let withdist = false;
    let withhash = false;
    let at = 2;
    while (at < argv.length) {
      if (argv[at].isToken('FROMMEMBER') && at + 1 < argv.length && (from === undefined || from.kind === 'member')) {
        at++;
        const member = argv[at++];
        vet.member(member);
        from = { kind: 'member', value: member };
      } else if (
        argv[at].isToken('FROMLONLAT') &&
        at + 2 < argv.length &&
        (from === undefined || from.kind === 'fromlonlat')
      ) {
        at++;
        const longitude = parseDouble(argv[at++]);
        const latitude = parseDouble(argv[at++]);
        const position = { longitude, latitude };
        vet.position(position);
        from = { kind: 'fromlonlat', position };
      } else if (argv[at].isToken('BYRADIUS') && at + 2 < argv.length && (by === undefined || by.kind === 'circle')) {
        at++;
        const radius = parseRadius(argv[at++]);
        const unit = parseDistanceUnit(argv[at++]);
        by = { kind: 'circle', radius, unit };
      } else if (argv[at].isToken('BYBOX') && at + 3 < argv.length && (by === undefined || by.kind === 'box')) {
        at++;
        const width = parseDouble(argv[at++], NEED_NUMERIC_WIDTH);
        const height = parseDouble(argv[at++], NEED_NUMERIC_HEIGHT);
        const size = { width, height };
        vet.size(size);
        const unit2 = parseDistanceUnit(argv[at++]);
        by = { kind: 'box', size, unit: unit2 };
      } else if (argv[at].isToken('ASC')) {
        at++;
        order = 'asc';
      } else if (argv[at].isToken('DESC')) {
        at++;
        order = 'desc';
      } else if (argv[at].isToken('COUNT') && at + 1 < argv.length) {
        at++;
        count = Number(within(parseInt64(argv[at++]), 1, Infinity, COUNT_MUST_BE_0));
      } else if (argv[at].isToken('ANY')) {
        at++;
        any = true;
      } else if (argv[at].isToken('WITHCOORD')) {
        at++;
        withcoord = true;
      } else if (argv[at].isToken('WITHDIST')) {
        at++;
        withdist = true;
      } else if (argv[at].isToken('WITHHASH')) {
        at++;
        withhash = true;
      } else {
        break;
      }
    }
    if (at < argv.length) throw SYNTAX_ERROR;
    if (from === undefined)
      throw new ReplyError(`ERR exactly one of FROMMEMBER or FROMLONLAT can be specified for ${echoed(argv[0])}`);
    if (by === undefined)
      throw new ReplyError(`ERR exactly one of BYRADIUS and BYBOX can be specified for ${echoed(argv[0])}`);
    if (any && count === undefined) throw THE_ANY_ARGUMENT_REQUIRES_COUNT_ARGUMENT;
    return { from, by, order, count, any, withcoord, withdist, withhash };
  };
  return { key, rest };
}

/** GEOSEARCHSTORE, from commands/geo/geosearchstore.json. */
export function parseGeosearchstoreArgs(argv: Argv): GeosearchstoreArgs {
  const destination = argv[1];
  const source = argv[2];
  const rest = (vet: GeosearchstoreVet): GeosearchstoreRest => {
    let from:
      | (
          | { readonly kind: 'member'; readonly value: Bytes }
          | {
              readonly kind: 'fromlonlat';
              readonly position: { readonly longitude: number; readonly latitude: number };
            }
        )
      | undefined;
    let by:
      | (
          | { readonly kind: 'circle'; readonly radius: number; readonly unit: number }
          | {
              readonly kind: 'box';
              readonly size: { readonly width: number; readonly height: number };
              readonly unit: number;
            }
        )
      | undefined;
    let order: ('asc' | 'desc') | undefined;
    let count: number | undefined;
    let any = false;
    let storedist = false;
    let withcoord = false;
    let withdist = false;
    let withhash = false;
    let at = 3;
    while (at < argv.length) {
      if (argv[at].isToken('FROMMEMBER') && at + 1 < argv.length && (from === undefined || from.kind === 'member')) {
        at++;
        const member = argv[at++];
        vet.member(member);
        from = { kind: 'member', value: member };
      } else if (
        argv[at].isToken('FROMLONLAT') &&
        at + 2 < argv.length &&
        (from === undefined || from.kind === 'fromlonlat')
      ) {
        at++;
        const longitude = parseDouble(argv[at++]);
        const latitude = parseDouble(argv[at++]);
        const position = { longitude, latitude };
        vet.position(position);
        from = { kind: 'fromlonlat', position };
      } else if (argv[at].isToken('BYRADIUS') && at + 2 < argv.length && (by === undefined || by.kind === 'circle')) {
        at++;
        const radius = parseRadius(argv[at++]);
        const unit = parseDistanceUnit(argv[at++]);
        by = { kind: 'circle', radius, unit };
      } else if (argv[at].isToken('BYBOX') && at + 3 < argv.length && (by === undefined || by.kind === 'box')) {
        at++;
        const width = parseDouble(argv[at++], NEED_NUMERIC_WIDTH);
        const height = parseDouble(argv[at++], NEED_NUMERIC_HEIGHT);
        const size = { width, height };
        vet.size(size);
        const unit2 = parseDistanceUnit(argv[at++]);
        by = { kind: 'box', size, unit: unit2 };
      } else if (argv[at].isToken('ASC')) {
        at++;
        order = 'asc';
      } else if (argv[at].isToken('DESC')) {
        at++;
        order = 'desc';
      } else if (argv[at].isToken('COUNT') && at + 1 < argv.length) {
        at++;
        count = Number(within(parseInt64(argv[at++]), 1, Infinity, COUNT_MUST_BE_0));
      } else if (argv[at].isToken('ANY')) {
        at++;
        any = true;
      } else if (argv[at].isToken('STOREDIST')) {
        at++;
        storedist = true;
      } else if (argv[at].isToken('WITHCOORD')) {
        at++;
        withcoord = true;
      } else if (argv[at].isToken('WITHDIST')) {
        at++;
        withdist = true;
      } else if (argv[at].isToken('WITHHASH')) {
        at++;
        withhash = true;
      } else {
        break;
      }
    }
    if (at < argv.length) throw SYNTAX_ERROR;
    if (withcoord || withdist || withhash) throw GEOSEARCHSTORE_IS_NOT_COMPATIBLE_WITH_WITHDIST;
    if (from === undefined)
      throw new ReplyError(`ERR exactly one of FROMMEMBER or FROMLONLAT can be specified for ${echoed(argv[0])}`);
    if (by === undefined)
      throw new ReplyError(`ERR exactly one of BYRADIUS and BYBOX can be specified for ${echoed(argv[0])}`);
    if (any && count === undefined) throw THE_ANY_ARGUMENT_REQUIRES_COUNT_ARGUMENT;
    return { from, by, order, count, any, storedist, withcoord, withdist, withhash };
  };
  return { destination, source, rest };
}
