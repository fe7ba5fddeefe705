// Generated from commands/hyperloglog/ by `make generate`. Do not edit.

import type { ReplyContract } from '../../src/validation/contract.ts';
import { parsePfdebugArgs } from './parsers.ts';
import * as shapes from './shapes.js';

export const CONTRACTS: readonly ReplyContract[] = [
  { name: 'pfadd', arity: -2, branches: [{ shape: shapes.isIntegerEqualTo1 }, { shape: shapes.isIntegerEqualTo0 }] },
  { name: 'pfcount', arity: -2, branches: [{ shape: shapes.isInt64 }] },
  {
    name: 'pfdebug',
    arity: 3,
    branches: [
      { when: [{ all: ['getreg'] }], shape: shapes.isPfdebugArray },
      { when: [{ all: ['decode'] }], shape: shapes.isBulk },
      { when: [{ all: ['encoding'] }], shape: shapes.isStatusEqualToSparse },
      { when: [{ all: ['encoding'] }], shape: shapes.isStatusEqualToDense },
      { when: [{ all: ['todense'] }], shape: shapes.isIntegerEqualTo1 },
      { when: [{ all: ['todense'] }], shape: shapes.isIntegerEqualTo0 },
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
  { name: 'pfmerge', arity: -2, branches: [{ shape: shapes.isStatusEqualToOk }] },
  { name: 'pfselftest', arity: 1, branches: [{ shape: shapes.isStatusEqualToOk }] },
];
