// Generated from commands/geo/ by `make generate`. Do not edit.

import type { MethodSyntax } from '../../src/core/typed-calls/syntax.ts';
import type {
  AtMostOne,
  Given,
  GivenAlways,
  Has,
  If,
  Lacks,
  List,
  Mode,
  Numeric,
  Returns,
  Unless,
  Value,
} from '../../src/core/typed-calls/types.ts';

export const SYNTAX: Readonly<Record<string, MethodSyntax>> = {
  geoadd: {
    words: ['GEOADD'],
    parts: [
      'key',
      {
        together: [
          { oneOf: [[{ option: 'nx', token: 'NX', flag: true }], [{ option: 'xx', token: 'XX', flag: true }]] },
        ],
      },
      { option: 'ch', token: 'CH', optional: true, flag: true },
      { argument: 'data', tuple: ['longitude', 'latitude', 'member'], list: 'plain' },
    ],
  },
  geodist: {
    words: ['GEODIST'],
    parts: [
      'key',
      'member1',
      'member2',
      {
        together: [
          {
            oneOf: [
              [{ option: 'm', token: 'M', flag: true }],
              [{ option: 'km', token: 'KM', flag: true }],
              [{ option: 'ft', token: 'FT', flag: true }],
              [{ option: 'mi', token: 'MI', flag: true }],
            ],
          },
        ],
      },
    ],
  },
  geohash: { words: ['GEOHASH'], parts: ['key', { argument: 'members', optional: true, list: 'plain' }] },
  geopos: { words: ['GEOPOS'], parts: ['key', { argument: 'members', optional: true, list: 'plain' }] },
  georadius: {
    words: ['GEORADIUS'],
    parts: [
      'key',
      'longitude',
      'latitude',
      'radius',
      { argument: 'unit', choices: ['M', 'KM', 'FT', 'MI'] },
      { option: 'withcoord', token: 'WITHCOORD', optional: true, flag: true },
      { option: 'withdist', token: 'WITHDIST', optional: true, flag: true },
      { option: 'withhash', token: 'WITHHASH', optional: true, flag: true },
      {
        together: [
          { option: 'count', token: 'COUNT' },
          { option: 'any', token: 'ANY', optional: true, flag: true },
        ],
      },
      {
        together: [
          { oneOf: [[{ option: 'asc', token: 'ASC', flag: true }], [{ option: 'desc', token: 'DESC', flag: true }]] },
        ],
      },
      { together: [{ oneOf: [[{ option: 'store', token: 'STORE' }], [{ option: 'storedist', token: 'STOREDIST' }]] }] },
    ],
  },
  georadiusRo: {
    words: ['GEORADIUS_RO'],
    parts: [
      'key',
      'longitude',
      'latitude',
      'radius',
      { argument: 'unit', choices: ['M', 'KM', 'FT', 'MI'] },
      { option: 'withcoord', token: 'WITHCOORD', optional: true, flag: true },
      { option: 'withdist', token: 'WITHDIST', optional: true, flag: true },
      { option: 'withhash', token: 'WITHHASH', optional: true, flag: true },
      {
        together: [
          { option: 'count', token: 'COUNT' },
          { option: 'any', token: 'ANY', optional: true, flag: true },
        ],
      },
      {
        together: [
          { oneOf: [[{ option: 'asc', token: 'ASC', flag: true }], [{ option: 'desc', token: 'DESC', flag: true }]] },
        ],
      },
    ],
  },
  georadiusbymember: {
    words: ['GEORADIUSBYMEMBER'],
    parts: [
      'key',
      'member',
      'radius',
      { argument: 'unit', choices: ['M', 'KM', 'FT', 'MI'] },
      { option: 'withcoord', token: 'WITHCOORD', optional: true, flag: true },
      { option: 'withdist', token: 'WITHDIST', optional: true, flag: true },
      { option: 'withhash', token: 'WITHHASH', optional: true, flag: true },
      {
        together: [
          { option: 'count', token: 'COUNT' },
          { option: 'any', token: 'ANY', optional: true, flag: true },
        ],
      },
      {
        together: [
          { oneOf: [[{ option: 'asc', token: 'ASC', flag: true }], [{ option: 'desc', token: 'DESC', flag: true }]] },
        ],
      },
      { together: [{ oneOf: [[{ option: 'store', token: 'STORE' }], [{ option: 'storedist', token: 'STOREDIST' }]] }] },
    ],
  },
  georadiusbymemberRo: {
    words: ['GEORADIUSBYMEMBER_RO'],
    parts: [
      'key',
      'member',
      'radius',
      { argument: 'unit', choices: ['M', 'KM', 'FT', 'MI'] },
      { option: 'withcoord', token: 'WITHCOORD', optional: true, flag: true },
      { option: 'withdist', token: 'WITHDIST', optional: true, flag: true },
      { option: 'withhash', token: 'WITHHASH', optional: true, flag: true },
      {
        together: [
          { option: 'count', token: 'COUNT' },
          { option: 'any', token: 'ANY', optional: true, flag: true },
        ],
      },
      {
        together: [
          { oneOf: [[{ option: 'asc', token: 'ASC', flag: true }], [{ option: 'desc', token: 'DESC', flag: true }]] },
        ],
      },
    ],
  },
  geosearch: {
    words: ['GEOSEARCH'],
    parts: [
      'key',
      {
        oneOf: [
          [{ option: 'frommember', token: 'FROMMEMBER' }],
          [{ option: 'fromlonlat', token: 'FROMLONLAT', tuple: ['longitude', 'latitude'] }],
        ],
      },
      {
        oneOf: [
          [
            {
              option: 'byradius',
              token: 'BYRADIUS',
              tuple: ['radius', { argument: 'unit', choices: ['M', 'KM', 'FT', 'MI'] }],
            },
          ],
          [
            {
              option: 'bybox',
              token: 'BYBOX',
              tuple: ['width', 'height', { argument: 'unit', choices: ['M', 'KM', 'FT', 'MI'] }],
            },
          ],
        ],
      },
      {
        together: [
          { oneOf: [[{ option: 'asc', token: 'ASC', flag: true }], [{ option: 'desc', token: 'DESC', flag: true }]] },
        ],
      },
      {
        together: [
          { option: 'count', token: 'COUNT' },
          { option: 'any', token: 'ANY', optional: true, flag: true },
        ],
      },
      { option: 'withcoord', token: 'WITHCOORD', optional: true, flag: true },
      { option: 'withdist', token: 'WITHDIST', optional: true, flag: true },
      { option: 'withhash', token: 'WITHHASH', optional: true, flag: true },
    ],
  },
  geosearchstore: {
    words: ['GEOSEARCHSTORE'],
    parts: [
      'destination',
      'source',
      {
        oneOf: [
          [{ option: 'frommember', token: 'FROMMEMBER' }],
          [{ option: 'fromlonlat', token: 'FROMLONLAT', tuple: ['longitude', 'latitude'] }],
        ],
      },
      {
        oneOf: [
          [
            {
              option: 'byradius',
              token: 'BYRADIUS',
              tuple: ['radius', { argument: 'unit', choices: ['M', 'KM', 'FT', 'MI'] }],
            },
          ],
          [
            {
              option: 'bybox',
              token: 'BYBOX',
              tuple: ['width', 'height', { argument: 'unit', choices: ['M', 'KM', 'FT', 'MI'] }],
            },
          ],
        ],
      },
      {
        together: [
          { oneOf: [[{ option: 'asc', token: 'ASC', flag: true }], [{ option: 'desc', token: 'DESC', flag: true }]] },
        ],
      },
      {
        together: [
          { option: 'count', token: 'COUNT' },
          { option: 'any', token: 'ANY', optional: true, flag: true },
        ],
      },
      { option: 'storedist', token: 'STOREDIST', optional: true, flag: true },
    ],
  },
};

export type GeoaddOptions = {
  readonly nx?: boolean | undefined;
  readonly xx?: boolean | undefined;
  /** @since 6.2.0 */
  readonly ch?: boolean | undefined;
} & AtMostOne<'nx' | 'xx'>;

export type GeodistOptions = {
  readonly m?: boolean | undefined;
  readonly km?: boolean | undefined;
  readonly ft?: boolean | undefined;
  readonly mi?: boolean | undefined;
} & AtMostOne<'m' | 'km' | 'ft' | 'mi'>;

export type GeoradiusOptions = {
  readonly withcoord?: boolean | undefined;
  readonly withdist?: boolean | undefined;
  readonly withhash?: boolean | undefined;
  readonly count?: Numeric | undefined;
  /** @since 6.2.0 */
  readonly any?: boolean | undefined;
  readonly asc?: boolean | undefined;
  readonly desc?: boolean | undefined;
  /** `STORE <key>` */
  readonly store?: Value | undefined;
  /** `STOREDIST <key>` */
  readonly storedist?: Value | undefined;
} & (Lacks<'count' | 'any'> | Has<'count'>) &
  AtMostOne<'asc' | 'desc'> &
  AtMostOne<'store' | 'storedist'>;

export type GeoradiusRoOptions = {
  readonly withcoord?: boolean | undefined;
  readonly withdist?: boolean | undefined;
  readonly withhash?: boolean | undefined;
  readonly count?: Numeric | undefined;
  /** @since 6.2.0 */
  readonly any?: boolean | undefined;
  readonly asc?: boolean | undefined;
  readonly desc?: boolean | undefined;
} & (Lacks<'count' | 'any'> | Has<'count'>) &
  AtMostOne<'asc' | 'desc'>;

export type GeoradiusbymemberOptions = {
  readonly withcoord?: boolean | undefined;
  readonly withdist?: boolean | undefined;
  readonly withhash?: boolean | undefined;
  readonly count?: Numeric | undefined;
  readonly any?: boolean | undefined;
  readonly asc?: boolean | undefined;
  readonly desc?: boolean | undefined;
  /** `STORE <key>` */
  readonly store?: Value | undefined;
  /** `STOREDIST <key>` */
  readonly storedist?: Value | undefined;
} & (Lacks<'count' | 'any'> | Has<'count'>) &
  AtMostOne<'asc' | 'desc'> &
  AtMostOne<'store' | 'storedist'>;

export type GeoradiusbymemberRoOptions = {
  readonly withcoord?: boolean | undefined;
  readonly withdist?: boolean | undefined;
  readonly withhash?: boolean | undefined;
  readonly count?: Numeric | undefined;
  readonly any?: boolean | undefined;
  readonly asc?: boolean | undefined;
  readonly desc?: boolean | undefined;
} & (Lacks<'count' | 'any'> | Has<'count'>) &
  AtMostOne<'asc' | 'desc'>;

export type GeosearchOptions = {
  /** `FROMMEMBER <member>` */
  readonly frommember?: Value | undefined;
  readonly fromlonlat?: readonly [longitude: Numeric, latitude: Numeric] | undefined;
  readonly byradius?: readonly [radius: Numeric, unit: 'm' | 'km' | 'ft' | 'mi'] | undefined;
  readonly bybox?: readonly [width: Numeric, height: Numeric, unit: 'm' | 'km' | 'ft' | 'mi'] | undefined;
  readonly asc?: boolean | undefined;
  readonly desc?: boolean | undefined;
  readonly count?: Numeric | undefined;
  readonly any?: boolean | undefined;
  readonly withcoord?: boolean | undefined;
  readonly withdist?: boolean | undefined;
  readonly withhash?: boolean | undefined;
} & ((Has<'frommember'> & Lacks<'fromlonlat'>) | (Has<'fromlonlat'> & Lacks<'frommember'>)) &
  ((Has<'byradius'> & Lacks<'bybox'>) | (Has<'bybox'> & Lacks<'byradius'>)) &
  AtMostOne<'asc' | 'desc'> &
  (Lacks<'count' | 'any'> | Has<'count'>);

export type GeosearchstoreOptions = {
  /** `FROMMEMBER <member>` */
  readonly frommember?: Value | undefined;
  readonly fromlonlat?: readonly [longitude: Numeric, latitude: Numeric] | undefined;
  readonly byradius?: readonly [radius: Numeric, unit: 'm' | 'km' | 'ft' | 'mi'] | undefined;
  readonly bybox?: readonly [width: Numeric, height: Numeric, unit: 'm' | 'km' | 'ft' | 'mi'] | undefined;
  readonly asc?: boolean | undefined;
  readonly desc?: boolean | undefined;
  readonly count?: Numeric | undefined;
  readonly any?: boolean | undefined;
  readonly storedist?: boolean | undefined;
} & ((Has<'frommember'> & Lacks<'fromlonlat'>) | (Has<'fromlonlat'> & Lacks<'frommember'>)) &
  ((Has<'byradius'> & Lacks<'bybox'>) | (Has<'bybox'> & Lacks<'byradius'>)) &
  AtMostOne<'asc' | 'desc'> &
  (Lacks<'count' | 'any'> | Has<'count'>);

export interface GeoCommands<S, M extends Mode> {
  /**
   * Adds members at positions on the earth to a sorted set, or moves them.
   *
   * `GEOADD <key> [NX|XX] [CH] <longitude> <latitude> <member> [<longitude> <latitude> <member> ...]` Time: O(log N) for each member, in a set of N
   * @since 3.2.0
   */
  geoadd(
    key: Value,
    data: readonly (readonly [longitude: Numeric, latitude: Numeric, member: Value])[],
    options?: GeoaddOptions,
  ): Returns<M, number>;

  /**
   * Measures the distance between two members of a geo index.
   *
   * `GEODIST <key> <member1> <member2> [M|KM|FT|MI]` Time: O(1)
   * @since 3.2.0
   */
  geodist(key: Value, member1: Value, member2: Value, options?: GeodistOptions): Returns<M, S | null>;

  /**
   * Gives the standard geohashes of members of a geo index.
   *
   * `GEOHASH <key> [<member> [<member> ...]]` Time: O(1) for each member
   * @since 3.2.0
   */
  geohash(key: Value, members?: List<Value>): Returns<M, (S | null)[]>;

  /**
   * Gives the positions of members of a geo index.
   *
   * `GEOPOS <key> [<member> [<member> ...]]` Time: O(1) for each member
   * @since 3.2.0
   */
  geopos(key: Value, members?: List<Value>): Returns<M, ([number, number] | null)[]>;

  /**
   * Finds the members of a geo index within a distance of a position, and may store them.
   *
   * `GEORADIUS <key> <longitude> <latitude> <radius> (M|KM|FT|MI) [WITHCOORD] [WITHDIST] [WITHHASH] [COUNT <count> [ANY]] [ASC|DESC] [STORE <key>|STOREDIST <key>]` Time: O(N + log M) for N members in the surrounding cells, in an index of M, plus sorting
   * @since 3.2.0
   * @deprecated Since 6.2.0. Use `GEOSEARCH` or `GEOSEARCHSTORE` with `BYRADIUS` and `FROMLONLAT`.
   */
  georadius<const O extends Given<O, GeoradiusOptions>>(
    key: Value,
    longitude: Numeric,
    latitude: Numeric,
    radius: Numeric,
    unit: 'm' | 'km' | 'ft' | 'mi',
    ...options: O
  ): Returns<
    M,
    | Unless<O, 'withcoord' | 'withdist' | 'withhash' | 'store' | 'storedist', S[]>
    | If<O, 'withcoord' | 'withdist' | 'withhash', [S, ...(S | number | bigint | [number, number])[]][]>
    | If<O, 'store' | 'storedist', number>
  >;

  /**
   * Finds the members of a geo index within a distance of a position.
   *
   * `GEORADIUS_RO <key> <longitude> <latitude> <radius> (M|KM|FT|MI) [WITHCOORD] [WITHDIST] [WITHHASH] [COUNT <count> [ANY]] [ASC|DESC]` Time: O(N + log M) for N members in the surrounding cells, in an index of M, plus sorting
   * @since 3.2.10
   * @deprecated Since 6.2.0. Use `GEOSEARCH` with `BYRADIUS` and `FROMLONLAT`.
   */
  georadiusRo<const O extends Given<O, GeoradiusRoOptions>>(
    key: Value,
    longitude: Numeric,
    latitude: Numeric,
    radius: Numeric,
    unit: 'm' | 'km' | 'ft' | 'mi',
    ...options: O
  ): Returns<
    M,
    | Unless<O, 'withcoord' | 'withdist' | 'withhash', S[]>
    | If<O, 'withcoord' | 'withdist' | 'withhash', [S, ...(S | number | bigint | [number, number])[]][]>
  >;

  /**
   * Finds the members of a geo index within a distance of one of them, and may store them.
   *
   * `GEORADIUSBYMEMBER <key> <member> <radius> (M|KM|FT|MI) [WITHCOORD] [WITHDIST] [WITHHASH] [COUNT <count> [ANY]] [ASC|DESC] [STORE <key>|STOREDIST <key>]` Time: O(N + log M) for N members in the surrounding cells, in an index of M, plus sorting
   * @since 3.2.0
   * @deprecated Since 6.2.0. Use `GEOSEARCH` or `GEOSEARCHSTORE` with `BYRADIUS` and `FROMMEMBER`.
   */
  georadiusbymember<const O extends Given<O, GeoradiusbymemberOptions>>(
    key: Value,
    member: Value,
    radius: Numeric,
    unit: 'm' | 'km' | 'ft' | 'mi',
    ...options: O
  ): Returns<
    M,
    | Unless<O, 'withcoord' | 'withdist' | 'withhash' | 'store' | 'storedist', S[]>
    | If<O, 'withcoord' | 'withdist' | 'withhash', [S, ...(S | number | bigint | [number, number])[]][]>
    | If<O, 'store' | 'storedist', number>
  >;

  /**
   * Finds the members of a geo index within a distance of one of them.
   *
   * `GEORADIUSBYMEMBER_RO <key> <member> <radius> (M|KM|FT|MI) [WITHCOORD] [WITHDIST] [WITHHASH] [COUNT <count> [ANY]] [ASC|DESC]` Time: O(N + log M) for N members in the surrounding cells, in an index of M, plus sorting
   * @since 3.2.10
   * @deprecated Since 6.2.0. Use `GEOSEARCH` with `BYRADIUS` and `FROMMEMBER`.
   */
  georadiusbymemberRo<const O extends Given<O, GeoradiusbymemberRoOptions>>(
    key: Value,
    member: Value,
    radius: Numeric,
    unit: 'm' | 'km' | 'ft' | 'mi',
    ...options: O
  ): Returns<
    M,
    | Unless<O, 'withcoord' | 'withdist' | 'withhash', S[]>
    | If<O, 'withcoord' | 'withdist' | 'withhash', [S, ...(S | number | bigint | [number, number])[]][]>
  >;

  /**
   * Finds the members of a geo index within a circle or a box.
   *
   * `GEOSEARCH <key> (FROMMEMBER <member>|FROMLONLAT <longitude> <latitude>) (BYRADIUS <radius> (M|KM|FT|MI)|BYBOX <width> <height> (M|KM|FT|MI)) [ASC|DESC] [COUNT <count> [ANY]] [WITHCOORD] [WITHDIST] [WITHHASH]` Time: O(N + log M) for N members in the surrounding cells, in an index of M, plus sorting
   * @since 6.2.0
   */
  geosearch<const O extends GivenAlways<O, GeosearchOptions>>(
    key: Value,
    ...options: O
  ): Returns<
    M,
    | Unless<O, 'withcoord' | 'withdist' | 'withhash', S[]>
    | If<O, 'withcoord' | 'withdist' | 'withhash', [S, ...(S | number | bigint | [number, number])[]][]>
  >;

  /**
   * Stores the members of a geo index that lie within a circle or a box.
   *
   * `GEOSEARCHSTORE <destination> <source> (FROMMEMBER <member>|FROMLONLAT <longitude> <latitude>) (BYRADIUS <radius> (M|KM|FT|MI)|BYBOX <width> <height> (M|KM|FT|MI)) [ASC|DESC] [COUNT <count> [ANY]] [STOREDIST]` Time: O(N + log M) for N members in the surrounding cells, in an index of M, plus sorting
   * @since 6.2.0
   */
  geosearchstore(destination: Value, source: Value, options: GeosearchstoreOptions): Returns<M, number>;
}
