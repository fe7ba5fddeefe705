// Generated from commands/hyperloglog/ by `make generate`. Do not edit.

import type { Fields } from '../../src/core/resp/reply.ts';

export const REPLY_SCHEMAS: readonly (readonly [command: string, schema: Fields])[] = [
  [
    'pfadd',
    {
      oneOf: [
        { description: 'It was created, or a register changed.', const: 1 },
        { description: 'Nothing changed.', const: 0 },
      ],
    },
  ],
  ['pfcount', { description: 'The estimate for their union.', type: 'integer', format: 'int64' }],
  [
    'pfdebug',
    {
      anyOf: [
        {
          description: 'The registers.',
          when: { all: ['getreg'] },
          type: 'array',
          items: { type: 'integer', minimum: 0, maximum: 63 },
        },
        { description: 'The runs of a sparse value.', when: { all: ['decode'] }, type: 'string' },
        { when: { all: ['encoding'] }, const: 'sparse', wire: 'status' },
        { when: { all: ['encoding'] }, const: 'dense', wire: 'status' },
        { description: 'It was converted.', when: { all: ['todense'] }, const: 1 },
        { description: 'It was dense already.', when: { all: ['todense'] }, const: 0 },
      ],
    },
  ],
  ['pfmerge', { const: 'OK', wire: 'status' }],
  ['pfselftest', { const: 'OK', wire: 'status' }],
];
