// Generated from commands/bitmap/ by `make generate`. Do not edit.

import type { CommandGrammar } from '../../src/tools/fuzzer/requests/grammar.ts';

export const GRAMMARS: readonly CommandGrammar[] = [
  {
    name: 'bitcount',
    group: 'bitmap',
    since: '2.6.0',
    changedIn: ['7.0.0'],
    flags: ['readonly'],
    categories: ['read', 'bitmap', 'slow'],
    arguments: [
      { name: 'key', kind: 'word', type: 'key', scalar: 'bytes' },
      {
        name: 'range',
        kind: 'block',
        properties: ['optional'],
        children: [
          { name: 'start', kind: 'word', type: 'integer', scalar: 'int64' },
          { name: 'end', kind: 'word', type: 'integer', scalar: 'int64' },
          {
            name: 'unit',
            kind: 'choice',
            since: '7.0.0',
            properties: ['optional'],
            children: [
              { name: 'byte', kind: 'flag', token: 'BYTE' },
              { name: 'bit', kind: 'flag', token: 'BIT' },
            ],
          },
        ],
      },
    ],
  },
  {
    name: 'bitfield',
    group: 'bitmap',
    since: '3.2.0',
    flags: ['write', 'denyoom'],
    categories: ['write', 'bitmap', 'slow'],
    arguments: [
      { name: 'key', kind: 'word', type: 'key', scalar: 'bytes' },
      {
        name: 'operation',
        kind: 'choice',
        properties: ['optional', 'list', 'option'],
        children: [
          {
            name: 'get',
            kind: 'block',
            token: 'GET',
            children: [
              {
                name: 'field',
                kind: 'block',
                children: [
                  { name: 'encoding', kind: 'word', type: 'string', scalar: 'bit-type' },
                  { name: 'offset', kind: 'word', type: 'integer', scalar: 'bit-offset' },
                ],
              },
            ],
          },
          {
            name: 'set',
            kind: 'block',
            token: 'SET',
            children: [
              {
                name: 'field',
                kind: 'block',
                children: [
                  { name: 'encoding', kind: 'word', type: 'string', scalar: 'bit-type' },
                  { name: 'offset', kind: 'word', type: 'integer', scalar: 'bit-offset' },
                ],
              },
              { name: 'value', kind: 'word', type: 'integer', scalar: 'int64' },
            ],
          },
          {
            name: 'incrby',
            kind: 'block',
            token: 'INCRBY',
            children: [
              {
                name: 'field',
                kind: 'block',
                children: [
                  { name: 'encoding', kind: 'word', type: 'string', scalar: 'bit-type' },
                  { name: 'offset', kind: 'word', type: 'integer', scalar: 'bit-offset' },
                ],
              },
              { name: 'increment', kind: 'word', type: 'integer', scalar: 'int64' },
            ],
          },
          {
            name: 'overflow',
            kind: 'choice',
            token: 'OVERFLOW',
            children: [
              { name: 'wrap', kind: 'flag', token: 'WRAP' },
              { name: 'sat', kind: 'flag', token: 'SAT' },
              { name: 'fail', kind: 'flag', token: 'FAIL' },
            ],
          },
        ],
      },
    ],
  },
  {
    name: 'bitfield_ro',
    group: 'bitmap',
    since: '6.0.0',
    flags: ['readonly', 'fast'],
    categories: ['read', 'bitmap', 'fast'],
    arguments: [
      { name: 'key', kind: 'word', type: 'key', scalar: 'bytes' },
      {
        name: 'operation',
        kind: 'choice',
        properties: ['optional', 'list', 'option'],
        children: [
          {
            name: 'get',
            kind: 'block',
            token: 'GET',
            children: [
              {
                name: 'field',
                kind: 'block',
                children: [
                  { name: 'encoding', kind: 'word', type: 'string', scalar: 'bit-type' },
                  { name: 'offset', kind: 'word', type: 'integer', scalar: 'bit-offset' },
                ],
              },
            ],
          },
          {
            name: 'set',
            kind: 'block',
            token: 'SET',
            children: [
              {
                name: 'field',
                kind: 'block',
                children: [
                  { name: 'encoding', kind: 'word', type: 'string', scalar: 'bit-type' },
                  { name: 'offset', kind: 'word', type: 'integer', scalar: 'bit-offset' },
                ],
              },
              { name: 'value', kind: 'word', type: 'integer', scalar: 'int64' },
            ],
          },
          {
            name: 'incrby',
            kind: 'block',
            token: 'INCRBY',
            children: [
              {
                name: 'field',
                kind: 'block',
                children: [
                  { name: 'encoding', kind: 'word', type: 'string', scalar: 'bit-type' },
                  { name: 'offset', kind: 'word', type: 'integer', scalar: 'bit-offset' },
                ],
              },
              { name: 'increment', kind: 'word', type: 'integer', scalar: 'int64' },
            ],
          },
          {
            name: 'overflow',
            kind: 'choice',
            token: 'OVERFLOW',
            children: [
              { name: 'wrap', kind: 'flag', token: 'WRAP' },
              { name: 'sat', kind: 'flag', token: 'SAT' },
              { name: 'fail', kind: 'flag', token: 'FAIL' },
            ],
          },
        ],
      },
    ],
  },
  {
    name: 'bitop',
    group: 'bitmap',
    since: '2.6.0',
    flags: ['write', 'denyoom'],
    categories: ['write', 'bitmap', 'slow'],
    arguments: [
      {
        name: 'operation',
        kind: 'choice',
        children: [
          { name: 'and', kind: 'flag', token: 'AND' },
          { name: 'or', kind: 'flag', token: 'OR' },
          { name: 'xor', kind: 'flag', token: 'XOR' },
          { name: 'not', kind: 'flag', token: 'NOT' },
        ],
      },
      { name: 'destkey', kind: 'word', type: 'key', scalar: 'bytes' },
      { name: 'key', kind: 'word', type: 'key', scalar: 'bytes', properties: ['list'] },
    ],
  },
  {
    name: 'bitpos',
    group: 'bitmap',
    since: '2.8.7',
    changedIn: ['7.0.0'],
    flags: ['readonly'],
    categories: ['read', 'bitmap', 'slow'],
    arguments: [
      { name: 'key', kind: 'word', type: 'key', scalar: 'bytes' },
      { name: 'bit', kind: 'word', type: 'integer', scalar: 'integer', limits: ['0', '1'] },
      {
        name: 'range',
        kind: 'choice',
        properties: ['optional'],
        children: [
          {
            name: 'open',
            kind: 'block',
            children: [{ name: 'start', kind: 'word', type: 'integer', scalar: 'integer' }],
          },
          {
            name: 'closed',
            kind: 'block',
            children: [
              { name: 'start', kind: 'word', type: 'integer', scalar: 'integer' },
              { name: 'end', kind: 'word', type: 'integer', scalar: 'integer' },
            ],
          },
          {
            name: 'with-unit',
            kind: 'block',
            children: [
              { name: 'start', kind: 'word', type: 'integer', scalar: 'integer' },
              { name: 'end', kind: 'word', type: 'integer', scalar: 'integer' },
              {
                name: 'unit',
                kind: 'choice',
                children: [
                  { name: 'byte', kind: 'flag', token: 'BYTE' },
                  { name: 'bit', kind: 'flag', token: 'BIT' },
                ],
              },
            ],
          },
        ],
      },
    ],
  },
  {
    name: 'getbit',
    group: 'bitmap',
    since: '2.2.0',
    flags: ['readonly', 'fast'],
    categories: ['read', 'bitmap', 'fast'],
    arguments: [
      { name: 'key', kind: 'word', type: 'key', scalar: 'bytes' },
      { name: 'offset', kind: 'word', type: 'integer', scalar: 'bit-index' },
    ],
  },
  {
    name: 'setbit',
    group: 'bitmap',
    since: '2.2.0',
    flags: ['write', 'denyoom'],
    categories: ['write', 'bitmap', 'slow'],
    arguments: [
      { name: 'key', kind: 'word', type: 'key', scalar: 'bytes' },
      { name: 'offset', kind: 'word', type: 'integer', scalar: 'bit-index' },
      { name: 'value', kind: 'word', type: 'integer', scalar: 'integer', limits: ['0', '1'] },
    ],
  },
];
