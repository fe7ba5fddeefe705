// Generated from commands/bitmap/ by `make generate`. Do not edit.

import type { CommandDocs } from '../../src/core/engine/commands/command-docs.ts';
import { SetReply, statusSet } from '../../src/core/resp/reply.ts';

/** The replies of COMMAND DOCS, built only when asked for. */
export function docs(): Record<string, CommandDocs> {
  return {
    bitcount: {
      summary: 'Counts the bits that are set in a string, or in a range of it.',
      since: '2.6.0',
      group: 'bitmap',
      complexity: 'O(N) for N bytes in the range',
      history: new SetReply([['7.0.0', 'The range may be given in bits, with `BIT`.']]),
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        {
          name: 'range',
          type: 'block',
          flags: statusSet(['optional']),
          arguments: [
            { name: 'start', type: 'integer', display_text: 'start' },
            { name: 'end', type: 'integer', display_text: 'end' },
            {
              name: 'unit',
              type: 'oneof',
              since: '7.0.0',
              flags: statusSet(['optional']),
              arguments: [
                { name: 'byte', type: 'pure-token', display_text: 'byte', token: 'BYTE' },
                { name: 'bit', type: 'pure-token', display_text: 'bit', token: 'BIT' },
              ],
            },
          ],
        },
      ],
    },
    bitfield: {
      summary: 'Reads, sets and increments integers of any width inside a string.',
      since: '3.2.0',
      group: 'bitmap',
      complexity: 'O(1) for each operation',
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        {
          name: 'operation',
          type: 'oneof',
          flags: statusSet(['optional', 'multiple']),
          arguments: [
            {
              name: 'get-block',
              type: 'block',
              token: 'GET',
              arguments: [
                { name: 'encoding', type: 'string', display_text: 'encoding' },
                { name: 'offset', type: 'integer', display_text: 'offset' },
              ],
            },
            {
              name: 'write',
              type: 'block',
              arguments: [
                {
                  name: 'overflow-block',
                  type: 'oneof',
                  token: 'OVERFLOW',
                  flags: statusSet(['optional']),
                  arguments: [
                    { name: 'wrap', type: 'pure-token', display_text: 'wrap', token: 'WRAP' },
                    { name: 'sat', type: 'pure-token', display_text: 'sat', token: 'SAT' },
                    { name: 'fail', type: 'pure-token', display_text: 'fail', token: 'FAIL' },
                  ],
                },
                {
                  name: 'write-operation',
                  type: 'oneof',
                  arguments: [
                    {
                      name: 'set-block',
                      type: 'block',
                      token: 'SET',
                      arguments: [
                        { name: 'encoding', type: 'string', display_text: 'encoding' },
                        { name: 'offset', type: 'integer', display_text: 'offset' },
                        { name: 'value', type: 'integer', display_text: 'value' },
                      ],
                    },
                    {
                      name: 'incrby-block',
                      type: 'block',
                      token: 'INCRBY',
                      arguments: [
                        { name: 'encoding', type: 'string', display_text: 'encoding' },
                        { name: 'offset', type: 'integer', display_text: 'offset' },
                        { name: 'increment', type: 'integer', display_text: 'increment' },
                      ],
                    },
                  ],
                },
              ],
            },
          ],
        },
      ],
    },
    bitfield_ro: {
      summary: 'Reads integers of any width inside a string.',
      since: '6.0.0',
      group: 'bitmap',
      complexity: 'O(1) for each operation',
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        {
          name: 'get-block',
          type: 'block',
          token: 'GET',
          flags: statusSet(['optional', 'multiple', 'multiple_token']),
          arguments: [
            { name: 'encoding', type: 'string', display_text: 'encoding' },
            { name: 'offset', type: 'integer', display_text: 'offset' },
          ],
        },
      ],
    },
    bitop: {
      summary: 'Combines strings bit by bit and stores the result.',
      since: '2.6.0',
      group: 'bitmap',
      complexity: 'O(N) for N bytes in the sources',
      arguments: [
        {
          name: 'operation',
          type: 'oneof',
          arguments: [
            { name: 'and', type: 'pure-token', display_text: 'and', token: 'AND' },
            { name: 'or', type: 'pure-token', display_text: 'or', token: 'OR' },
            { name: 'xor', type: 'pure-token', display_text: 'xor', token: 'XOR' },
            { name: 'not', type: 'pure-token', display_text: 'not', token: 'NOT' },
          ],
        },
        { name: 'destkey', type: 'key', display_text: 'destkey', key_spec_index: 0 },
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 1, flags: statusSet(['multiple']) },
      ],
    },
    bitpos: {
      summary: 'Finds the first bit that is set, or clear, in a string or in a range of it.',
      since: '2.8.7',
      group: 'bitmap',
      complexity: 'O(N) for N bytes searched',
      history: new SetReply([['7.0.0', 'The range may be given in bits, with `BIT`.']]),
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        { name: 'bit', type: 'integer', display_text: 'bit' },
        {
          name: 'range',
          type: 'block',
          flags: statusSet(['optional']),
          arguments: [
            { name: 'start', type: 'integer', display_text: 'start' },
            {
              name: 'end-unit-block',
              type: 'block',
              flags: statusSet(['optional']),
              arguments: [
                { name: 'end', type: 'integer', display_text: 'end' },
                {
                  name: 'unit',
                  type: 'oneof',
                  since: '7.0.0',
                  flags: statusSet(['optional']),
                  arguments: [
                    { name: 'byte', type: 'pure-token', display_text: 'byte', token: 'BYTE' },
                    { name: 'bit', type: 'pure-token', display_text: 'bit', token: 'BIT' },
                  ],
                },
              ],
            },
          ],
        },
      ],
    },
    getbit: {
      summary: 'Reads one bit of a string.',
      since: '2.2.0',
      group: 'bitmap',
      complexity: 'O(1)',
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        { name: 'offset', type: 'integer', display_text: 'offset' },
      ],
    },
    setbit: {
      summary: 'Sets or clears one bit of a string, padding it with zero bytes if it is too short.',
      since: '2.2.0',
      group: 'bitmap',
      complexity: 'O(1), plus the bytes padded',
      arguments: [
        { name: 'key', type: 'key', display_text: 'key', key_spec_index: 0 },
        { name: 'offset', type: 'integer', display_text: 'offset' },
        { name: 'value', type: 'integer', display_text: 'value' },
      ],
    },
  };
}
