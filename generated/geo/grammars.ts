// Generated from commands/geo/ by `make generate`. Do not edit.

import type { CommandGrammar } from '../../src/tools/fuzzer/requests/grammar.ts';

export const GRAMMARS: readonly CommandGrammar[] = [
  {
    name: 'geoadd',
    group: 'geo',
    since: '3.2.0',
    changedIn: ['6.2.0'],
    flags: ['write', 'denyoom'],
    categories: ['write', 'geo', 'slow'],
    arguments: [
      { name: 'key', kind: 'word', type: 'key', scalar: 'bytes' },
      {
        name: 'condition',
        kind: 'choice',
        since: '6.2.0',
        properties: ['optional', 'option'],
        children: [
          { name: 'nx', kind: 'flag', token: 'NX' },
          { name: 'xx', kind: 'flag', token: 'XX' },
        ],
      },
      { name: 'change', kind: 'flag', token: 'CH', since: '6.2.0', properties: ['optional', 'option'] },
      {
        name: 'place',
        kind: 'block',
        properties: ['list'],
        children: [
          {
            name: 'position',
            kind: 'block',
            children: [
              { name: 'longitude', kind: 'word', type: 'double', scalar: 'double' },
              { name: 'latitude', kind: 'word', type: 'double', scalar: 'double' },
            ],
          },
          { name: 'member', kind: 'word', type: 'string', scalar: 'bytes' },
        ],
      },
    ],
  },
  {
    name: 'geodist',
    group: 'geo',
    since: '3.2.0',
    flags: ['readonly'],
    categories: ['read', 'geo', 'slow'],
    arguments: [
      { name: 'key', kind: 'word', type: 'key', scalar: 'bytes' },
      { name: 'member1', kind: 'word', type: 'string', scalar: 'bytes' },
      { name: 'member2', kind: 'word', type: 'string', scalar: 'bytes' },
      { name: 'unit', kind: 'word', type: 'string', scalar: 'distance-unit', properties: ['optional'] },
    ],
  },
  {
    name: 'geohash',
    group: 'geo',
    since: '3.2.0',
    flags: ['readonly'],
    categories: ['read', 'geo', 'slow'],
    arguments: [
      { name: 'key', kind: 'word', type: 'key', scalar: 'bytes' },
      { name: 'member', kind: 'word', type: 'string', scalar: 'bytes', properties: ['optional', 'list'] },
    ],
  },
  {
    name: 'geopos',
    group: 'geo',
    since: '3.2.0',
    flags: ['readonly'],
    categories: ['read', 'geo', 'slow'],
    arguments: [
      { name: 'key', kind: 'word', type: 'key', scalar: 'bytes' },
      { name: 'member', kind: 'word', type: 'string', scalar: 'bytes', properties: ['optional', 'list'] },
    ],
  },
  {
    name: 'georadius',
    group: 'geo',
    since: '3.2.0',
    changedIn: ['6.2.0', '7.0.0'],
    flags: ['write', 'denyoom', 'movablekeys'],
    categories: ['write', 'geo', 'slow'],
    arguments: [
      { name: 'key', kind: 'word', type: 'key', scalar: 'bytes' },
      {
        name: 'position',
        kind: 'block',
        children: [
          { name: 'longitude', kind: 'word', type: 'double', scalar: 'double' },
          { name: 'latitude', kind: 'word', type: 'double', scalar: 'double' },
        ],
      },
      { name: 'radius', kind: 'word', type: 'double', scalar: 'radius' },
      { name: 'unit', kind: 'word', type: 'string', scalar: 'distance-unit' },
      { name: 'withcoord', kind: 'flag', token: 'WITHCOORD', properties: ['optional', 'option'] },
      { name: 'withdist', kind: 'flag', token: 'WITHDIST', properties: ['optional', 'option'] },
      { name: 'withhash', kind: 'flag', token: 'WITHHASH', properties: ['optional', 'option'] },
      {
        name: 'count',
        kind: 'word',
        token: 'COUNT',
        type: 'integer',
        scalar: 'integer',
        limits: ['1'],
        properties: ['optional', 'option'],
      },
      { name: 'any', kind: 'flag', token: 'ANY', since: '6.2.0', properties: ['optional', 'option'] },
      {
        name: 'order',
        kind: 'choice',
        properties: ['optional', 'option'],
        children: [
          { name: 'asc', kind: 'flag', token: 'ASC' },
          { name: 'desc', kind: 'flag', token: 'DESC' },
        ],
      },
      {
        name: 'store',
        kind: 'choice',
        properties: ['optional', 'option'],
        children: [
          { name: 'storekey', kind: 'word', token: 'STORE', type: 'key', scalar: 'bytes' },
          { name: 'storedistkey', kind: 'word', token: 'STOREDIST', type: 'key', scalar: 'bytes' },
        ],
      },
    ],
  },
  {
    name: 'georadius_ro',
    group: 'geo',
    since: '3.2.10',
    changedIn: ['6.2.0', '7.0.0'],
    flags: ['readonly'],
    categories: ['read', 'geo', 'slow'],
    arguments: [
      { name: 'key', kind: 'word', type: 'key', scalar: 'bytes' },
      {
        name: 'position',
        kind: 'block',
        children: [
          { name: 'longitude', kind: 'word', type: 'double', scalar: 'double' },
          { name: 'latitude', kind: 'word', type: 'double', scalar: 'double' },
        ],
      },
      { name: 'radius', kind: 'word', type: 'double', scalar: 'radius' },
      { name: 'unit', kind: 'word', type: 'string', scalar: 'distance-unit' },
      { name: 'withcoord', kind: 'flag', token: 'WITHCOORD', properties: ['optional', 'option'] },
      { name: 'withdist', kind: 'flag', token: 'WITHDIST', properties: ['optional', 'option'] },
      { name: 'withhash', kind: 'flag', token: 'WITHHASH', properties: ['optional', 'option'] },
      {
        name: 'count',
        kind: 'word',
        token: 'COUNT',
        type: 'integer',
        scalar: 'integer',
        limits: ['1'],
        properties: ['optional', 'option'],
      },
      { name: 'any', kind: 'flag', token: 'ANY', since: '6.2.0', properties: ['optional', 'option'] },
      {
        name: 'order',
        kind: 'choice',
        properties: ['optional', 'option'],
        children: [
          { name: 'asc', kind: 'flag', token: 'ASC' },
          { name: 'desc', kind: 'flag', token: 'DESC' },
        ],
      },
    ],
  },
  {
    name: 'georadiusbymember',
    group: 'geo',
    since: '3.2.0',
    changedIn: ['6.2.0', '7.0.0'],
    flags: ['write', 'denyoom', 'movablekeys'],
    categories: ['write', 'geo', 'slow'],
    arguments: [
      { name: 'key', kind: 'word', type: 'key', scalar: 'bytes' },
      { name: 'member', kind: 'word', type: 'string', scalar: 'bytes' },
      { name: 'radius', kind: 'word', type: 'double', scalar: 'radius' },
      { name: 'unit', kind: 'word', type: 'string', scalar: 'distance-unit' },
      { name: 'withcoord', kind: 'flag', token: 'WITHCOORD', properties: ['optional', 'option'] },
      { name: 'withdist', kind: 'flag', token: 'WITHDIST', properties: ['optional', 'option'] },
      { name: 'withhash', kind: 'flag', token: 'WITHHASH', properties: ['optional', 'option'] },
      {
        name: 'count',
        kind: 'word',
        token: 'COUNT',
        type: 'integer',
        scalar: 'integer',
        limits: ['1'],
        properties: ['optional', 'option'],
      },
      { name: 'any', kind: 'flag', token: 'ANY', properties: ['optional', 'option'] },
      {
        name: 'order',
        kind: 'choice',
        properties: ['optional', 'option'],
        children: [
          { name: 'asc', kind: 'flag', token: 'ASC' },
          { name: 'desc', kind: 'flag', token: 'DESC' },
        ],
      },
      {
        name: 'store',
        kind: 'choice',
        properties: ['optional', 'option'],
        children: [
          { name: 'storekey', kind: 'word', token: 'STORE', type: 'key', scalar: 'bytes' },
          { name: 'storedistkey', kind: 'word', token: 'STOREDIST', type: 'key', scalar: 'bytes' },
        ],
      },
    ],
  },
  {
    name: 'georadiusbymember_ro',
    group: 'geo',
    since: '3.2.10',
    changedIn: ['6.2.0', '7.0.0'],
    flags: ['readonly'],
    categories: ['read', 'geo', 'slow'],
    arguments: [
      { name: 'key', kind: 'word', type: 'key', scalar: 'bytes' },
      { name: 'member', kind: 'word', type: 'string', scalar: 'bytes' },
      { name: 'radius', kind: 'word', type: 'double', scalar: 'radius' },
      { name: 'unit', kind: 'word', type: 'string', scalar: 'distance-unit' },
      { name: 'withcoord', kind: 'flag', token: 'WITHCOORD', properties: ['optional', 'option'] },
      { name: 'withdist', kind: 'flag', token: 'WITHDIST', properties: ['optional', 'option'] },
      { name: 'withhash', kind: 'flag', token: 'WITHHASH', properties: ['optional', 'option'] },
      {
        name: 'count',
        kind: 'word',
        token: 'COUNT',
        type: 'integer',
        scalar: 'integer',
        limits: ['1'],
        properties: ['optional', 'option'],
      },
      { name: 'any', kind: 'flag', token: 'ANY', properties: ['optional', 'option'] },
      {
        name: 'order',
        kind: 'choice',
        properties: ['optional', 'option'],
        children: [
          { name: 'asc', kind: 'flag', token: 'ASC' },
          { name: 'desc', kind: 'flag', token: 'DESC' },
        ],
      },
    ],
  },
  {
    name: 'geosearch',
    group: 'geo',
    since: '6.2.0',
    changedIn: ['7.0.0'],
    flags: ['readonly'],
    categories: ['read', 'geo', 'slow'],
    arguments: [
      { name: 'key', kind: 'word', type: 'key', scalar: 'bytes' },
      {
        name: 'from',
        kind: 'choice',
        properties: ['option'],
        children: [
          { name: 'member', kind: 'word', token: 'FROMMEMBER', type: 'string', scalar: 'bytes' },
          {
            name: 'fromlonlat',
            kind: 'block',
            token: 'FROMLONLAT',
            children: [
              {
                name: 'position',
                kind: 'block',
                children: [
                  { name: 'longitude', kind: 'word', type: 'double', scalar: 'double' },
                  { name: 'latitude', kind: 'word', type: 'double', scalar: 'double' },
                ],
              },
            ],
          },
        ],
      },
      {
        name: 'by',
        kind: 'choice',
        properties: ['option'],
        children: [
          {
            name: 'circle',
            kind: 'block',
            children: [
              { name: 'radius', kind: 'word', token: 'BYRADIUS', type: 'double', scalar: 'radius' },
              { name: 'unit', kind: 'word', type: 'string', scalar: 'distance-unit' },
            ],
          },
          {
            name: 'box',
            kind: 'block',
            token: 'BYBOX',
            children: [
              {
                name: 'size',
                kind: 'block',
                children: [
                  { name: 'width', kind: 'word', type: 'double', scalar: 'double' },
                  { name: 'height', kind: 'word', type: 'double', scalar: 'double' },
                ],
              },
              { name: 'unit', kind: 'word', type: 'string', scalar: 'distance-unit' },
            ],
          },
        ],
      },
      {
        name: 'order',
        kind: 'choice',
        properties: ['optional', 'option'],
        children: [
          { name: 'asc', kind: 'flag', token: 'ASC' },
          { name: 'desc', kind: 'flag', token: 'DESC' },
        ],
      },
      {
        name: 'count',
        kind: 'word',
        token: 'COUNT',
        type: 'integer',
        scalar: 'integer',
        limits: ['1'],
        properties: ['optional', 'option'],
      },
      { name: 'any', kind: 'flag', token: 'ANY', properties: ['optional', 'option'] },
      { name: 'withcoord', kind: 'flag', token: 'WITHCOORD', properties: ['optional', 'option'] },
      { name: 'withdist', kind: 'flag', token: 'WITHDIST', properties: ['optional', 'option'] },
      { name: 'withhash', kind: 'flag', token: 'WITHHASH', properties: ['optional', 'option'] },
    ],
  },
  {
    name: 'geosearchstore',
    group: 'geo',
    since: '6.2.0',
    changedIn: ['7.0.0'],
    flags: ['write', 'denyoom'],
    categories: ['write', 'geo', 'slow'],
    arguments: [
      { name: 'destination', kind: 'word', type: 'key', scalar: 'bytes' },
      { name: 'source', kind: 'word', type: 'key', scalar: 'bytes' },
      {
        name: 'from',
        kind: 'choice',
        properties: ['option'],
        children: [
          { name: 'member', kind: 'word', token: 'FROMMEMBER', type: 'string', scalar: 'bytes' },
          {
            name: 'fromlonlat',
            kind: 'block',
            token: 'FROMLONLAT',
            children: [
              {
                name: 'position',
                kind: 'block',
                children: [
                  { name: 'longitude', kind: 'word', type: 'double', scalar: 'double' },
                  { name: 'latitude', kind: 'word', type: 'double', scalar: 'double' },
                ],
              },
            ],
          },
        ],
      },
      {
        name: 'by',
        kind: 'choice',
        properties: ['option'],
        children: [
          {
            name: 'circle',
            kind: 'block',
            children: [
              { name: 'radius', kind: 'word', token: 'BYRADIUS', type: 'double', scalar: 'radius' },
              { name: 'unit', kind: 'word', type: 'string', scalar: 'distance-unit' },
            ],
          },
          {
            name: 'box',
            kind: 'block',
            token: 'BYBOX',
            children: [
              {
                name: 'size',
                kind: 'block',
                children: [
                  { name: 'width', kind: 'word', type: 'double', scalar: 'double' },
                  { name: 'height', kind: 'word', type: 'double', scalar: 'double' },
                ],
              },
              { name: 'unit', kind: 'word', type: 'string', scalar: 'distance-unit' },
            ],
          },
        ],
      },
      {
        name: 'order',
        kind: 'choice',
        properties: ['optional', 'option'],
        children: [
          { name: 'asc', kind: 'flag', token: 'ASC' },
          { name: 'desc', kind: 'flag', token: 'DESC' },
        ],
      },
      {
        name: 'count',
        kind: 'word',
        token: 'COUNT',
        type: 'integer',
        scalar: 'integer',
        limits: ['1'],
        properties: ['optional', 'option'],
      },
      { name: 'any', kind: 'flag', token: 'ANY', properties: ['optional', 'option'] },
      { name: 'storedist', kind: 'flag', token: 'STOREDIST', properties: ['optional', 'option'] },
      { name: 'withcoord', kind: 'flag', token: 'WITHCOORD', properties: ['optional', 'option', 'undocumented'] },
      { name: 'withdist', kind: 'flag', token: 'WITHDIST', properties: ['optional', 'option', 'undocumented'] },
      { name: 'withhash', kind: 'flag', token: 'WITHHASH', properties: ['optional', 'option', 'undocumented'] },
    ],
  },
];
