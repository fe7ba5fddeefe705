// Generated from commands/geo/ by `make generate`. Do not edit.

import type { Bytes } from '../../src/core/bytes/bytes.ts';
import type { Items } from '../../src/core/bytes/lazy-list.ts';
import type { Int64 } from '../../src/core/numbers/integer.ts';
import type { Bulk, Double, NullArray } from '../../src/core/resp/reply.ts';

/** GEOADD, from commands/geo/geoadd.json. */
export type GeoaddArgs = {
  readonly key: Bytes;
  readonly rest: (vet: GeoaddVet) => GeoaddRest;
};

export type GeoaddVet = {
  readonly position: (value: { readonly longitude: number; readonly latitude: number }) => void;
};

export type GeoaddRest = {
  readonly condition: ('nx' | 'xx') | undefined;
  readonly change: boolean;
  readonly places: readonly {
    readonly position: { readonly longitude: number; readonly latitude: number };
    readonly member: Bytes;
  }[];
};

export type GeoaddResult = number;

/** GEODIST, from commands/geo/geodist.json. */
export type GeodistArgs = {
  readonly key: Bytes;
  readonly member1: Bytes;
  readonly member2: Bytes;
  readonly unit: number | undefined;
};

export type GeodistResult = Bulk | null;

/** GEOHASH, from commands/geo/geohash.json. */
export type GeohashArgs = {
  readonly key: Bytes;
  readonly members: readonly Bytes[];
};

export type GeohashResult = Items<Bulk | null>;

/** GEOPOS, from commands/geo/geopos.json. */
export type GeoposArgs = {
  readonly key: Bytes;
  readonly members: readonly Bytes[];
};

export type GeoposResult = Items<readonly [Double, Double] | NullArray>;

/** GEORADIUS, from commands/geo/georadius.json. */
export type GeoradiusArgs = {
  readonly key: Bytes;
  readonly rest: (vet: GeoradiusVet) => GeoradiusRest;
};

export type GeoradiusVet = {
  readonly position: (value: { readonly longitude: number; readonly latitude: number }) => void;
};

export type GeoradiusRest = {
  readonly position: { readonly longitude: number; readonly latitude: number };
  readonly radius: number;
  readonly unit: number;
  readonly withcoord: boolean;
  readonly withdist: boolean;
  readonly withhash: boolean;
  readonly count: number | undefined;
  readonly any: boolean;
  readonly order: ('asc' | 'desc') | undefined;
  readonly store:
    | ({ readonly kind: 'storekey'; readonly value: Bytes } | { readonly kind: 'storedistkey'; readonly value: Bytes })
    | undefined;
};

export type GeoradiusResult =
  Items<Bulk> | Items<readonly [Bulk, ...(Bulk | Int64 | readonly [Double, Double])[]]> | number;

/** GEORADIUS_RO, from commands/geo/georadius_ro.json. */
export type GeoradiusRoArgs = {
  readonly key: Bytes;
  readonly rest: (vet: GeoradiusRoVet) => GeoradiusRoRest;
};

export type GeoradiusRoVet = {
  readonly position: (value: { readonly longitude: number; readonly latitude: number }) => void;
};

export type GeoradiusRoRest = {
  readonly position: { readonly longitude: number; readonly latitude: number };
  readonly radius: number;
  readonly unit: number;
  readonly withcoord: boolean;
  readonly withdist: boolean;
  readonly withhash: boolean;
  readonly count: number | undefined;
  readonly any: boolean;
  readonly order: ('asc' | 'desc') | undefined;
};

export type GeoradiusRoResult = Items<Bulk> | Items<readonly [Bulk, ...(Bulk | Int64 | readonly [Double, Double])[]]>;

/** GEORADIUSBYMEMBER, from commands/geo/georadiusbymember.json. */
export type GeoradiusbymemberArgs = {
  readonly key: Bytes;
  readonly member: Bytes;
  readonly radius: () => number;
  readonly unit: () => number;
  readonly rest: () => GeoradiusbymemberRest;
};

export type GeoradiusbymemberRest = {
  readonly withcoord: boolean;
  readonly withdist: boolean;
  readonly withhash: boolean;
  readonly count: number | undefined;
  readonly any: boolean;
  readonly order: ('asc' | 'desc') | undefined;
  readonly store:
    | ({ readonly kind: 'storekey'; readonly value: Bytes } | { readonly kind: 'storedistkey'; readonly value: Bytes })
    | undefined;
};

export type GeoradiusbymemberResult =
  Items<Bulk> | Items<readonly [Bulk, ...(Bulk | Int64 | readonly [Double, Double])[]]> | number;

/** GEORADIUSBYMEMBER_RO, from commands/geo/georadiusbymember_ro.json. */
export type GeoradiusbymemberRoArgs = {
  readonly key: Bytes;
  readonly member: Bytes;
  readonly radius: () => number;
  readonly unit: () => number;
  readonly rest: () => GeoradiusbymemberRoRest;
};

export type GeoradiusbymemberRoRest = {
  readonly withcoord: boolean;
  readonly withdist: boolean;
  readonly withhash: boolean;
  readonly count: number | undefined;
  readonly any: boolean;
  readonly order: ('asc' | 'desc') | undefined;
};

export type GeoradiusbymemberRoResult =
  Items<Bulk> | Items<readonly [Bulk, ...(Bulk | Int64 | readonly [Double, Double])[]]>;

/** GEOSEARCH, from commands/geo/geosearch.json. */
export type GeosearchArgs = {
  readonly key: Bytes;
  readonly rest: (vet: GeosearchVet) => GeosearchRest;
};

export type GeosearchVet = {
  readonly member: (value: Bytes) => void;
  readonly position: (value: { readonly longitude: number; readonly latitude: number }) => void;
  readonly size: (value: { readonly width: number; readonly height: number }) => void;
};

export type GeosearchRest = {
  readonly from:
    | { readonly kind: 'member'; readonly value: Bytes }
    | { readonly kind: 'fromlonlat'; readonly position: { readonly longitude: number; readonly latitude: number } };
  readonly by:
    | { readonly kind: 'circle'; readonly radius: number; readonly unit: number }
    | {
        readonly kind: 'box';
        readonly size: { readonly width: number; readonly height: number };
        readonly unit: number;
      };
  readonly order: ('asc' | 'desc') | undefined;
  readonly count: number | undefined;
  readonly any: boolean;
  readonly withcoord: boolean;
  readonly withdist: boolean;
  readonly withhash: boolean;
};

export type GeosearchResult = Items<Bulk> | Items<readonly [Bulk, ...(Bulk | Int64 | readonly [Double, Double])[]]>;

/** GEOSEARCHSTORE, from commands/geo/geosearchstore.json. */
export type GeosearchstoreArgs = {
  readonly destination: Bytes;
  readonly source: Bytes;
  readonly rest: (vet: GeosearchstoreVet) => GeosearchstoreRest;
};

export type GeosearchstoreVet = {
  readonly member: (value: Bytes) => void;
  readonly position: (value: { readonly longitude: number; readonly latitude: number }) => void;
  readonly size: (value: { readonly width: number; readonly height: number }) => void;
};

export type GeosearchstoreRest = {
  readonly from:
    | { readonly kind: 'member'; readonly value: Bytes }
    | { readonly kind: 'fromlonlat'; readonly position: { readonly longitude: number; readonly latitude: number } };
  readonly by:
    | { readonly kind: 'circle'; readonly radius: number; readonly unit: number }
    | {
        readonly kind: 'box';
        readonly size: { readonly width: number; readonly height: number };
        readonly unit: number;
      };
  readonly order: ('asc' | 'desc') | undefined;
  readonly count: number | undefined;
  readonly any: boolean;
  readonly storedist: boolean;
  readonly withcoord: boolean;
  readonly withdist: boolean;
  readonly withhash: boolean;
};

export type GeosearchstoreResult = number;

export interface GeoSignatures {
  geoadd: { args: GeoaddArgs; reply: GeoaddResult };
  geodist: { args: GeodistArgs; reply: GeodistResult };
  geohash: { args: GeohashArgs; reply: GeohashResult };
  geopos: { args: GeoposArgs; reply: GeoposResult };
  georadius: { args: GeoradiusArgs; reply: GeoradiusResult };
  georadius_ro: { args: GeoradiusRoArgs; reply: GeoradiusRoResult };
  georadiusbymember: { args: GeoradiusbymemberArgs; reply: GeoradiusbymemberResult };
  georadiusbymember_ro: { args: GeoradiusbymemberRoArgs; reply: GeoradiusbymemberRoResult };
  geosearch: { args: GeosearchArgs; reply: GeosearchResult };
  geosearchstore: { args: GeosearchstoreArgs; reply: GeosearchstoreResult };
}
