// Generated from commands/scripting/ by `make generate`. Do not edit.

import type { Fields } from '../../src/core/resp/reply.ts';

export const REPLY_SCHEMAS: readonly (readonly [command: string, schema: Fields])[] = [
  ['eval', { description: 'Whatever the script returns.' }],
  ['eval_ro', { description: 'Whatever the script returns.' }],
  ['evalsha', { description: 'Whatever the script returns.' }],
  ['evalsha_ro', { description: 'Whatever the script returns.' }],
  ['fcall', { description: 'Whatever the function returns.' }],
  ['fcall_ro', { description: 'Whatever the function returns.' }],
  ['function|delete', { const: 'OK', wire: 'status' }],
  ['function|dump', { description: 'The libraries in the RDB format, with a version and a checksum.', type: 'string' }],
  ['function|flush', { const: 'OK', wire: 'status' }],
  ['function|help', { description: 'Lines of text.', type: 'array', items: { type: 'string', wire: 'status' } }],
  ['function|kill', { const: 'OK', wire: 'status' }],
  [
    'function|list',
    {
      type: 'array',
      items: {
        type: 'object',
        additionalProperties: false,
        required: ['library_name', 'engine', 'functions'],
        properties: {
          library_name: { type: 'string' },
          engine: { type: 'string' },
          functions: {
            type: 'array',
            items: {
              type: 'object',
              additionalProperties: false,
              required: ['name', 'description', 'flags'],
              properties: {
                name: { type: 'string' },
                description: { oneOf: [{ type: 'string' }, { type: 'null' }] },
                flags: { type: 'array', wire: 'set', items: { type: 'string', wire: 'status' } },
              },
            },
          },
          library_code: { description: 'With WITHCODE.', type: 'string' },
        },
      },
    },
  ],
  ['function|load', { description: "The library's name.", type: 'string' }],
  ['function|restore', { const: 'OK', wire: 'status' }],
  [
    'function|stats',
    {
      type: 'object',
      additionalProperties: false,
      required: ['running_script', 'engines'],
      properties: {
        running_script: {
          oneOf: [
            { description: 'No function is running.', type: 'null' },
            {
              type: 'object',
              additionalProperties: false,
              required: ['name', 'command', 'duration_ms'],
              properties: {
                name: { type: 'string' },
                command: { type: 'array', items: { type: 'string' } },
                duration_ms: { type: 'integer', minimum: 0 },
              },
            },
          ],
        },
        engines: {
          type: 'object',
          additionalProperties: {
            type: 'object',
            additionalProperties: false,
            required: ['libraries_count', 'functions_count'],
            properties: {
              libraries_count: { type: 'integer', minimum: 0 },
              functions_count: { type: 'integer', minimum: 0 },
            },
          },
        },
      },
    },
  ],
  ['script|debug', { const: 'OK', wire: 'status' }],
  [
    'script|exists',
    {
      description: 'One element for each digest.',
      type: 'array',
      items: {
        oneOf: [
          { description: 'It is cached.', const: 1 },
          { description: 'It is not.', const: 0 },
        ],
      },
      minItems: 1,
    },
  ],
  ['script|flush', { const: 'OK', wire: 'status' }],
  ['script|help', { description: 'Lines of text.', type: 'array', items: { type: 'string', wire: 'status' } }],
  ['script|kill', { const: 'OK', wire: 'status' }],
  ['script|load', { description: 'Its SHA-1 digest.', type: 'string', pattern: '^[0-9a-f]{40}$' }],
];
