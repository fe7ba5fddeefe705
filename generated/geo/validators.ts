// Generated from commands/geo/ by `make generate`. Do not edit.

import type { ReplyContract } from '../../src/tools/validator/contract.ts';
import {
  parseGeoradiusArgs,
  parseGeoradiusbymemberArgs,
  parseGeoradiusbymemberRoArgs,
  parseGeoradiusRoArgs,
  parseGeosearchArgs,
} from './parsers.ts';
import * as shapes from './shapes.js';

export const CONTRACTS: readonly ReplyContract[] = [
  {
    name: 'geoadd',
    arity: -5,
    branches: [
      {
        summary: 'integer from 0. How many members were added, and with CH also those that moved.',
        shape: shapes.isIntegerFrom0,
      },
    ],
  },
  {
    name: 'geodist',
    arity: -4,
    branches: [
      { summary: 'bulk string. The distance, in metres unless a unit is given.', shape: shapes.isGeodistBulk },
      { summary: 'null. The key or a member is missing.', shape: shapes.isNull },
    ],
  },
  {
    name: 'geohash',
    arity: -2,
    branches: [{ summary: 'array. One element for each member.', shape: shapes.isGeohashArray }],
  },
  {
    name: 'geopos',
    arity: -2,
    branches: [{ summary: 'array. One element for each member.', shape: shapes.isGeoposArray2 }],
  },
  {
    name: 'georadius',
    arity: -6,
    branches: [
      {
        summary: 'array. The members found.',
        when: [{ none: ['withcoord', 'withdist', 'withhash', 'store'] }],
        shape: shapes.isGeoradiusArray,
      },
      {
        summary: 'array. Each member found, then its distance, score and position as asked for.',
        when: [{ any: ['withcoord', 'withdist', 'withhash'] }],
        shape: shapes.isGeoradiusArray3,
      },
      {
        summary: 'integer from 0. How many members were stored.',
        when: [{ all: ['store'] }],
        shape: shapes.isIntegerFrom0,
      },
    ],
    countArguments: (argv) => {
      const args = parseGeoradiusArgs(argv);
      const rest = args.rest({ position: () => undefined });
      return {
        withcoord: Number(rest.withcoord),
        withdist: Number(rest.withdist),
        withhash: Number(rest.withhash),
        store: Number(rest.store !== undefined),
      };
    },
  },
  {
    name: 'georadius_ro',
    arity: -6,
    branches: [
      {
        summary: 'array. The members found.',
        when: [{ none: ['withcoord', 'withdist', 'withhash'] }],
        shape: shapes.isGeoradiusArray,
      },
      {
        summary: 'array. Each member found, then its distance, score and position as asked for.',
        when: [{ any: ['withcoord', 'withdist', 'withhash'] }],
        shape: shapes.isGeoradiusArray3,
      },
    ],
    countArguments: (argv) => {
      const args = parseGeoradiusRoArgs(argv);
      const rest = args.rest({ position: () => undefined });
      return { withcoord: Number(rest.withcoord), withdist: Number(rest.withdist), withhash: Number(rest.withhash) };
    },
  },
  {
    name: 'georadiusbymember',
    arity: -5,
    branches: [
      {
        summary: 'array. The members found.',
        when: [{ none: ['withcoord', 'withdist', 'withhash', 'store'] }],
        shape: shapes.isGeoradiusArray,
      },
      {
        summary: 'array. Each member found, then its distance, score and position as asked for.',
        when: [{ any: ['withcoord', 'withdist', 'withhash'] }],
        shape: shapes.isGeoradiusArray3,
      },
      {
        summary: 'integer from 0. How many members were stored.',
        when: [{ all: ['store'] }],
        shape: shapes.isIntegerFrom0,
      },
    ],
    countArguments: (argv) => {
      const args = parseGeoradiusbymemberArgs(argv);
      const rest = args.rest();
      return {
        withcoord: Number(rest.withcoord),
        withdist: Number(rest.withdist),
        withhash: Number(rest.withhash),
        store: Number(rest.store !== undefined),
      };
    },
  },
  {
    name: 'georadiusbymember_ro',
    arity: -5,
    branches: [
      {
        summary: 'array. The members found.',
        when: [{ none: ['withcoord', 'withdist', 'withhash'] }],
        shape: shapes.isGeoradiusArray,
      },
      {
        summary: 'array. Each member found, then its distance, score and position as asked for.',
        when: [{ any: ['withcoord', 'withdist', 'withhash'] }],
        shape: shapes.isGeoradiusArray3,
      },
    ],
    countArguments: (argv) => {
      const args = parseGeoradiusbymemberRoArgs(argv);
      const rest = args.rest();
      return { withcoord: Number(rest.withcoord), withdist: Number(rest.withdist), withhash: Number(rest.withhash) };
    },
  },
  {
    name: 'geosearch',
    arity: -7,
    branches: [
      {
        summary: 'array. The members found.',
        when: [{ none: ['withcoord', 'withdist', 'withhash'] }],
        shape: shapes.isGeoradiusArray,
      },
      {
        summary: 'array. Each member found, then its distance, score and position as asked for.',
        when: [{ any: ['withcoord', 'withdist', 'withhash'] }],
        shape: shapes.isGeoradiusArray3,
      },
    ],
    countArguments: (argv) => {
      const args = parseGeosearchArgs(argv);
      const rest = args.rest({ member: () => undefined, position: () => undefined, size: () => undefined });
      return { withcoord: Number(rest.withcoord), withdist: Number(rest.withdist), withhash: Number(rest.withhash) };
    },
  },
  {
    name: 'geosearchstore',
    arity: -8,
    branches: [{ summary: 'integer from 0. How many members were stored.', shape: shapes.isIntegerFrom0 }],
  },
];
