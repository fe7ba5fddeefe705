// Generated from commands/hyperloglog/ by `make generate`. Do not edit.

import { wordsBetween } from '../../src/core/arguments/words.ts';
import type { Argv, Bytes } from '../../src/core/bytes/bytes.ts';
import type { PfaddArgs, PfcountArgs, PfdebugArgs, PfmergeArgs, PfselftestArgs } from './types.ts';

/** PFADD, from commands/hyperloglog/pfadd.json. */
export function parsePfaddArgs(argv: Argv): PfaddArgs {
  const key = argv[1];
  const elements = wordsBetween(argv, 2);
  return { key, elements };
}

/** PFCOUNT, from commands/hyperloglog/pfcount.json. */
export function parsePfcountArgs(argv: Argv): PfcountArgs {
  const keys = wordsBetween(argv, 1);
  return { keys };
}

/** PFDEBUG, from commands/hyperloglog/pfdebug.json. */
export function parsePfdebugArgs(argv: Argv): PfdebugArgs {
  let at = 1;
  let subcommand:
    | { readonly kind: 'getreg' }
    | { readonly kind: 'decode' }
    | { readonly kind: 'encoding' }
    | { readonly kind: 'todense' }
    | { readonly kind: 'unknown'; readonly value: Bytes };
  if (argv[at].isToken('GETREG')) {
    at++;
    subcommand = { kind: 'getreg' };
  } else if (argv[at].isToken('DECODE')) {
    at++;
    subcommand = { kind: 'decode' };
  } else if (argv[at].isToken('ENCODING')) {
    at++;
    subcommand = { kind: 'encoding' };
  } else if (argv[at].isToken('TODENSE')) {
    at++;
    subcommand = { kind: 'todense' };
  } else {
    subcommand = { kind: 'unknown', value: argv[at++] };
  }
  const key = argv[at++];
  return { subcommand, key };
}

/** PFMERGE, from commands/hyperloglog/pfmerge.json. */
export function parsePfmergeArgs(argv: Argv): PfmergeArgs {
  const destkey = argv[1];
  const sourcekeys = wordsBetween(argv, 2);
  return { destkey, sourcekeys };
}

/** PFSELFTEST, from commands/hyperloglog/pfselftest.json. */
export function parsePfselftestArgs(_argv: Argv): PfselftestArgs {
  return {};
}
