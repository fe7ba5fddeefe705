// Generated from commands/hyperloglog/ by `make generate`. Do not edit.

import type { ReplyContract } from '../../src/tools/validator/contract.ts';
import { parsePfdebugArgs } from './parsers.ts';
import * as shapes from './shapes.js';

export const CONTRACTS: readonly ReplyContract[] = [
  {
    name: 'pfadd',
    arity: -2,
    branches: [
      { summary: 'integer 1. It was created, or a register changed.', shape: shapes.isIntegerEqualTo1 },
      { summary: 'integer 0. Nothing changed.', shape: shapes.isIntegerEqualTo0 },
    ],
  },
  {
    name: 'pfcount',
    arity: -2,
    branches: [{ summary: 'integer. The estimate for their union.', shape: shapes.isInt64 }],
  },
  {
    name: 'pfdebug',
    arity: 3,
    branches: [
      { summary: 'array. The registers.', when: [{ all: ['getreg'] }], shape: shapes.isPfdebugArray },
      { summary: 'bulk string. The runs of a sparse value.', when: [{ all: ['decode'] }], shape: shapes.isBulk },
      { summary: 'status "sparse"', when: [{ all: ['encoding'] }], shape: shapes.isStatusEqualToSparse },
      { summary: 'status "dense"', when: [{ all: ['encoding'] }], shape: shapes.isStatusEqualToDense },
      { summary: 'integer 1. It was converted.', when: [{ all: ['todense'] }], shape: shapes.isIntegerEqualTo1 },
      { summary: 'integer 0. It was dense already.', when: [{ all: ['todense'] }], shape: shapes.isIntegerEqualTo0 },
    ],
    countArguments: (argv) => {
      const args = parsePfdebugArgs(argv);
      return {
        getreg: Number(args.subcommand?.kind === 'getreg'),
        decode: Number(args.subcommand?.kind === 'decode'),
        encoding: Number(args.subcommand?.kind === 'encoding'),
        todense: Number(args.subcommand?.kind === 'todense'),
      };
    },
  },
  { name: 'pfmerge', arity: -2, branches: [{ summary: 'status "OK"', shape: shapes.isStatusEqualToOk }] },
  { name: 'pfselftest', arity: 1, branches: [{ summary: 'status "OK"', shape: shapes.isStatusEqualToOk }] },
];
