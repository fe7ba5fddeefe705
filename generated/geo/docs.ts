// Generated from commands/geo/ by `make generate`. Do not edit.

import type { CommandDocs } from '../../src/core/engine/commands/command-docs.ts';
import { SetReply, statusSet } from '../../src/core/resp/reply.ts';

/** The replies of COMMAND DOCS, built only when asked for. */
export function docs(): Record<string, CommandDocs> {
  return {
    geoadd: {
      summary: 'Adds members at positions on the earth to a sorted set, or moves them.',
      since: '3.2.0',
      group: 'geo',
      complexity: 'O(log N) for each member, in a set of N',
      history: new SetReply([['6.2.0', 'Takes `NX`, `XX` and `CH`.']]),
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        {
          name: 'condition',
          type: 'oneof',
          since: '6.2.0',
          flags: statusSet(['optional']),
          arguments: [
            { name: 'nx', type: 'pure-token', display_text: 'nx', token: 'NX' },
            { name: 'xx', type: 'pure-token', display_text: 'xx', token: 'XX' },
          ],
        },
        {
          name: 'change',
          type: 'pure-token',
          display_text: 'change',
          token: 'CH',
          since: '6.2.0',
          flags: statusSet(['optional']),
        },
        {
          name: 'data',
          type: 'block',
          flags: statusSet(['multiple']),
          arguments: [
            { name: 'longitude', type: 'double', display_text: 'longitude' },
            { name: 'latitude', type: 'double', display_text: 'latitude' },
            { name: 'member', type: 'string', display_text: 'member' },
          ],
        },
      ],
    },
    geodist: {
      summary: 'Measures the distance between two members of a geo index.',
      since: '3.2.0',
      group: 'geo',
      complexity: 'O(1)',
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        { name: 'member1', type: 'string', display_text: 'member1' },
        { name: 'member2', type: 'string', display_text: 'member2' },
        {
          name: 'unit',
          type: 'oneof',
          flags: statusSet(['optional']),
          arguments: [
            { name: 'm', type: 'pure-token', display_text: 'm', token: 'M' },
            { name: 'km', type: 'pure-token', display_text: 'km', token: 'KM' },
            { name: 'ft', type: 'pure-token', display_text: 'ft', token: 'FT' },
            { name: 'mi', type: 'pure-token', display_text: 'mi', token: 'MI' },
          ],
        },
      ],
    },
    geohash: {
      summary: 'Gives the standard geohashes of members of a geo index.',
      since: '3.2.0',
      group: 'geo',
      complexity: 'O(1) for each member',
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        { name: 'member', type: 'string', display_text: 'member', flags: statusSet(['optional', 'multiple']) },
      ],
    },
    geopos: {
      summary: 'Gives the positions of members of a geo index.',
      since: '3.2.0',
      group: 'geo',
      complexity: 'O(1) for each member',
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        { name: 'member', type: 'string', display_text: 'member', flags: statusSet(['optional', 'multiple']) },
      ],
    },
    georadius: {
      summary: 'Finds the members of a geo index within a distance of a position, and may store them.',
      since: '3.2.0',
      group: 'geo',
      complexity: 'O(N + log M) for N members in the surrounding cells, in an index of M, plus sorting',
      doc_flags: statusSet(['deprecated']),
      deprecated_since: '6.2.0',
      replaced_by: '`GEOSEARCH` or `GEOSEARCHSTORE` with `BYRADIUS` and `FROMLONLAT`',
      history: new SetReply([
        ['6.2.0', '`COUNT` takes `ANY`.'],
        ['7.0.0', 'Units may be written in upper case.'],
      ]),
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        { name: 'longitude', type: 'double', display_text: 'longitude' },
        { name: 'latitude', type: 'double', display_text: 'latitude' },
        { name: 'radius', type: 'double', display_text: 'radius' },
        {
          name: 'unit',
          type: 'oneof',
          arguments: [
            { name: 'm', type: 'pure-token', display_text: 'm', token: 'M' },
            { name: 'km', type: 'pure-token', display_text: 'km', token: 'KM' },
            { name: 'ft', type: 'pure-token', display_text: 'ft', token: 'FT' },
            { name: 'mi', type: 'pure-token', display_text: 'mi', token: 'MI' },
          ],
        },
        {
          name: 'withcoord',
          type: 'pure-token',
          display_text: 'withcoord',
          token: 'WITHCOORD',
          flags: statusSet(['optional']),
        },
        {
          name: 'withdist',
          type: 'pure-token',
          display_text: 'withdist',
          token: 'WITHDIST',
          flags: statusSet(['optional']),
        },
        {
          name: 'withhash',
          type: 'pure-token',
          display_text: 'withhash',
          token: 'WITHHASH',
          flags: statusSet(['optional']),
        },
        {
          name: 'count-block',
          type: 'block',
          flags: statusSet(['optional']),
          arguments: [
            { name: 'count', type: 'integer', display_text: 'count', token: 'COUNT' },
            {
              name: 'any',
              type: 'pure-token',
              display_text: 'any',
              token: 'ANY',
              since: '6.2.0',
              flags: statusSet(['optional']),
            },
          ],
        },
        {
          name: 'order',
          type: 'oneof',
          flags: statusSet(['optional']),
          arguments: [
            { name: 'asc', type: 'pure-token', display_text: 'asc', token: 'ASC' },
            { name: 'desc', type: 'pure-token', display_text: 'desc', token: 'DESC' },
          ],
        },
        {
          name: 'store',
          type: 'oneof',
          flags: statusSet(['optional']),
          arguments: [
            { name: 'storekey', type: 'key', display_text: 'key', key_spec_index: 1, token: 'STORE' },
            { name: 'storedistkey', type: 'key', display_text: 'key', key_spec_index: 2, token: 'STOREDIST' },
          ],
        },
      ],
    },
    georadius_ro: {
      summary: 'Finds the members of a geo index within a distance of a position.',
      since: '3.2.10',
      group: 'geo',
      complexity: 'O(N + log M) for N members in the surrounding cells, in an index of M, plus sorting',
      doc_flags: statusSet(['deprecated']),
      deprecated_since: '6.2.0',
      replaced_by: '`GEOSEARCH` with `BYRADIUS` and `FROMLONLAT`',
      history: new SetReply([
        ['6.2.0', '`COUNT` takes `ANY`.'],
        ['7.0.0', 'Units may be written in upper case.'],
      ]),
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        { name: 'longitude', type: 'double', display_text: 'longitude' },
        { name: 'latitude', type: 'double', display_text: 'latitude' },
        { name: 'radius', type: 'double', display_text: 'radius' },
        {
          name: 'unit',
          type: 'oneof',
          arguments: [
            { name: 'm', type: 'pure-token', display_text: 'm', token: 'M' },
            { name: 'km', type: 'pure-token', display_text: 'km', token: 'KM' },
            { name: 'ft', type: 'pure-token', display_text: 'ft', token: 'FT' },
            { name: 'mi', type: 'pure-token', display_text: 'mi', token: 'MI' },
          ],
        },
        {
          name: 'withcoord',
          type: 'pure-token',
          display_text: 'withcoord',
          token: 'WITHCOORD',
          flags: statusSet(['optional']),
        },
        {
          name: 'withdist',
          type: 'pure-token',
          display_text: 'withdist',
          token: 'WITHDIST',
          flags: statusSet(['optional']),
        },
        {
          name: 'withhash',
          type: 'pure-token',
          display_text: 'withhash',
          token: 'WITHHASH',
          flags: statusSet(['optional']),
        },
        {
          name: 'count-block',
          type: 'block',
          flags: statusSet(['optional']),
          arguments: [
            { name: 'count', type: 'integer', display_text: 'count', token: 'COUNT' },
            {
              name: 'any',
              type: 'pure-token',
              display_text: 'any',
              token: 'ANY',
              since: '6.2.0',
              flags: statusSet(['optional']),
            },
          ],
        },
        {
          name: 'order',
          type: 'oneof',
          flags: statusSet(['optional']),
          arguments: [
            { name: 'asc', type: 'pure-token', display_text: 'asc', token: 'ASC' },
            { name: 'desc', type: 'pure-token', display_text: 'desc', token: 'DESC' },
          ],
        },
      ],
    },
    georadiusbymember: {
      summary: 'Finds the members of a geo index within a distance of one of them, and may store them.',
      since: '3.2.0',
      group: 'geo',
      complexity: 'O(N + log M) for N members in the surrounding cells, in an index of M, plus sorting',
      doc_flags: statusSet(['deprecated']),
      deprecated_since: '6.2.0',
      replaced_by: '`GEOSEARCH` or `GEOSEARCHSTORE` with `BYRADIUS` and `FROMMEMBER`',
      history: new SetReply([
        ['6.2.0', '`COUNT` takes `ANY`.'],
        ['7.0.0', 'Units may be written in upper case.'],
      ]),
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        { name: 'member', type: 'string', display_text: 'member' },
        { name: 'radius', type: 'double', display_text: 'radius' },
        {
          name: 'unit',
          type: 'oneof',
          arguments: [
            { name: 'm', type: 'pure-token', display_text: 'm', token: 'M' },
            { name: 'km', type: 'pure-token', display_text: 'km', token: 'KM' },
            { name: 'ft', type: 'pure-token', display_text: 'ft', token: 'FT' },
            { name: 'mi', type: 'pure-token', display_text: 'mi', token: 'MI' },
          ],
        },
        {
          name: 'withcoord',
          type: 'pure-token',
          display_text: 'withcoord',
          token: 'WITHCOORD',
          flags: statusSet(['optional']),
        },
        {
          name: 'withdist',
          type: 'pure-token',
          display_text: 'withdist',
          token: 'WITHDIST',
          flags: statusSet(['optional']),
        },
        {
          name: 'withhash',
          type: 'pure-token',
          display_text: 'withhash',
          token: 'WITHHASH',
          flags: statusSet(['optional']),
        },
        {
          name: 'count-block',
          type: 'block',
          flags: statusSet(['optional']),
          arguments: [
            { name: 'count', type: 'integer', display_text: 'count', token: 'COUNT' },
            { name: 'any', type: 'pure-token', display_text: 'any', token: 'ANY', flags: statusSet(['optional']) },
          ],
        },
        {
          name: 'order',
          type: 'oneof',
          flags: statusSet(['optional']),
          arguments: [
            { name: 'asc', type: 'pure-token', display_text: 'asc', token: 'ASC' },
            { name: 'desc', type: 'pure-token', display_text: 'desc', token: 'DESC' },
          ],
        },
        {
          name: 'store',
          type: 'oneof',
          flags: statusSet(['optional']),
          arguments: [
            { name: 'storekey', type: 'key', display_text: 'key', key_spec_index: 1, token: 'STORE' },
            { name: 'storedistkey', type: 'key', display_text: 'key', key_spec_index: 2, token: 'STOREDIST' },
          ],
        },
      ],
    },
    georadiusbymember_ro: {
      summary: 'Finds the members of a geo index within a distance of one of them.',
      since: '3.2.10',
      group: 'geo',
      complexity: 'O(N + log M) for N members in the surrounding cells, in an index of M, plus sorting',
      doc_flags: statusSet(['deprecated']),
      deprecated_since: '6.2.0',
      replaced_by: '`GEOSEARCH` with `BYRADIUS` and `FROMMEMBER`',
      history: new SetReply([
        ['6.2.0', '`COUNT` takes `ANY`.'],
        ['7.0.0', 'Units may be written in upper case.'],
      ]),
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        { name: 'member', type: 'string', display_text: 'member' },
        { name: 'radius', type: 'double', display_text: 'radius' },
        {
          name: 'unit',
          type: 'oneof',
          arguments: [
            { name: 'm', type: 'pure-token', display_text: 'm', token: 'M' },
            { name: 'km', type: 'pure-token', display_text: 'km', token: 'KM' },
            { name: 'ft', type: 'pure-token', display_text: 'ft', token: 'FT' },
            { name: 'mi', type: 'pure-token', display_text: 'mi', token: 'MI' },
          ],
        },
        {
          name: 'withcoord',
          type: 'pure-token',
          display_text: 'withcoord',
          token: 'WITHCOORD',
          flags: statusSet(['optional']),
        },
        {
          name: 'withdist',
          type: 'pure-token',
          display_text: 'withdist',
          token: 'WITHDIST',
          flags: statusSet(['optional']),
        },
        {
          name: 'withhash',
          type: 'pure-token',
          display_text: 'withhash',
          token: 'WITHHASH',
          flags: statusSet(['optional']),
        },
        {
          name: 'count-block',
          type: 'block',
          flags: statusSet(['optional']),
          arguments: [
            { name: 'count', type: 'integer', display_text: 'count', token: 'COUNT' },
            { name: 'any', type: 'pure-token', display_text: 'any', token: 'ANY', flags: statusSet(['optional']) },
          ],
        },
        {
          name: 'order',
          type: 'oneof',
          flags: statusSet(['optional']),
          arguments: [
            { name: 'asc', type: 'pure-token', display_text: 'asc', token: 'ASC' },
            { name: 'desc', type: 'pure-token', display_text: 'desc', token: 'DESC' },
          ],
        },
      ],
    },
    geosearch: {
      summary: 'Finds the members of a geo index within a circle or a box.',
      since: '6.2.0',
      group: 'geo',
      complexity: 'O(N + log M) for N members in the surrounding cells, in an index of M, plus sorting',
      history: new SetReply([['7.0.0', 'Units may be written in upper case.']]),
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        {
          name: 'from',
          type: 'oneof',
          arguments: [
            { name: 'member', type: 'string', display_text: 'member', token: 'FROMMEMBER' },
            {
              name: 'fromlonlat',
              type: 'block',
              token: 'FROMLONLAT',
              arguments: [
                { name: 'longitude', type: 'double', display_text: 'longitude' },
                { name: 'latitude', type: 'double', display_text: 'latitude' },
              ],
            },
          ],
        },
        {
          name: 'by',
          type: 'oneof',
          arguments: [
            {
              name: 'circle',
              type: 'block',
              arguments: [
                { name: 'radius', type: 'double', display_text: 'radius', token: 'BYRADIUS' },
                {
                  name: 'unit',
                  type: 'oneof',
                  arguments: [
                    { name: 'm', type: 'pure-token', display_text: 'm', token: 'M' },
                    { name: 'km', type: 'pure-token', display_text: 'km', token: 'KM' },
                    { name: 'ft', type: 'pure-token', display_text: 'ft', token: 'FT' },
                    { name: 'mi', type: 'pure-token', display_text: 'mi', token: 'MI' },
                  ],
                },
              ],
            },
            {
              name: 'box',
              type: 'block',
              arguments: [
                { name: 'width', type: 'double', display_text: 'width', token: 'BYBOX' },
                { name: 'height', type: 'double', display_text: 'height' },
                {
                  name: 'unit',
                  type: 'oneof',
                  arguments: [
                    { name: 'm', type: 'pure-token', display_text: 'm', token: 'M' },
                    { name: 'km', type: 'pure-token', display_text: 'km', token: 'KM' },
                    { name: 'ft', type: 'pure-token', display_text: 'ft', token: 'FT' },
                    { name: 'mi', type: 'pure-token', display_text: 'mi', token: 'MI' },
                  ],
                },
              ],
            },
          ],
        },
        {
          name: 'order',
          type: 'oneof',
          flags: statusSet(['optional']),
          arguments: [
            { name: 'asc', type: 'pure-token', display_text: 'asc', token: 'ASC' },
            { name: 'desc', type: 'pure-token', display_text: 'desc', token: 'DESC' },
          ],
        },
        {
          name: 'count-block',
          type: 'block',
          flags: statusSet(['optional']),
          arguments: [
            { name: 'count', type: 'integer', display_text: 'count', token: 'COUNT' },
            { name: 'any', type: 'pure-token', display_text: 'any', token: 'ANY', flags: statusSet(['optional']) },
          ],
        },
        {
          name: 'withcoord',
          type: 'pure-token',
          display_text: 'withcoord',
          token: 'WITHCOORD',
          flags: statusSet(['optional']),
        },
        {
          name: 'withdist',
          type: 'pure-token',
          display_text: 'withdist',
          token: 'WITHDIST',
          flags: statusSet(['optional']),
        },
        {
          name: 'withhash',
          type: 'pure-token',
          display_text: 'withhash',
          token: 'WITHHASH',
          flags: statusSet(['optional']),
        },
      ],
    },
    geosearchstore: {
      summary: 'Stores the members of a geo index that lie within a circle or a box.',
      since: '6.2.0',
      group: 'geo',
      complexity: 'O(N + log M) for N members in the surrounding cells, in an index of M, plus sorting',
      history: new SetReply([['7.0.0', 'Units may be written in upper case.']]),
      arguments: [
        { name: 'destination', type: 'key', display_text: 'destination', key_spec_index: 0 },
        { name: 'source', type: 'key', display_text: 'source', key_spec_index: 1 },
        {
          name: 'from',
          type: 'oneof',
          arguments: [
            { name: 'member', type: 'string', display_text: 'member', token: 'FROMMEMBER' },
            {
              name: 'fromlonlat',
              type: 'block',
              token: 'FROMLONLAT',
              arguments: [
                { name: 'longitude', type: 'double', display_text: 'longitude' },
                { name: 'latitude', type: 'double', display_text: 'latitude' },
              ],
            },
          ],
        },
        {
          name: 'by',
          type: 'oneof',
          arguments: [
            {
              name: 'circle',
              type: 'block',
              arguments: [
                { name: 'radius', type: 'double', display_text: 'radius', token: 'BYRADIUS' },
                {
                  name: 'unit',
                  type: 'oneof',
                  arguments: [
                    { name: 'm', type: 'pure-token', display_text: 'm', token: 'M' },
                    { name: 'km', type: 'pure-token', display_text: 'km', token: 'KM' },
                    { name: 'ft', type: 'pure-token', display_text: 'ft', token: 'FT' },
                    { name: 'mi', type: 'pure-token', display_text: 'mi', token: 'MI' },
                  ],
                },
              ],
            },
            {
              name: 'box',
              type: 'block',
              arguments: [
                { name: 'width', type: 'double', display_text: 'width', token: 'BYBOX' },
                { name: 'height', type: 'double', display_text: 'height' },
                {
                  name: 'unit',
                  type: 'oneof',
                  arguments: [
                    { name: 'm', type: 'pure-token', display_text: 'm', token: 'M' },
                    { name: 'km', type: 'pure-token', display_text: 'km', token: 'KM' },
                    { name: 'ft', type: 'pure-token', display_text: 'ft', token: 'FT' },
                    { name: 'mi', type: 'pure-token', display_text: 'mi', token: 'MI' },
                  ],
                },
              ],
            },
          ],
        },
        {
          name: 'order',
          type: 'oneof',
          flags: statusSet(['optional']),
          arguments: [
            { name: 'asc', type: 'pure-token', display_text: 'asc', token: 'ASC' },
            { name: 'desc', type: 'pure-token', display_text: 'desc', token: 'DESC' },
          ],
        },
        {
          name: 'count-block',
          type: 'block',
          flags: statusSet(['optional']),
          arguments: [
            { name: 'count', type: 'integer', display_text: 'count', token: 'COUNT' },
            { name: 'any', type: 'pure-token', display_text: 'any', token: 'ANY', flags: statusSet(['optional']) },
          ],
        },
        {
          name: 'storedist',
          type: 'pure-token',
          display_text: 'storedist',
          token: 'STOREDIST',
          flags: statusSet(['optional']),
        },
      ],
    },
  };
}
