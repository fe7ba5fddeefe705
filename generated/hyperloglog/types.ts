// Generated from commands/hyperloglog/ by `make generate`. Do not edit.

import type { Bytes } from '../../src/core/bytes/bytes.ts';
import type { Items } from '../../src/core/bytes/lazy-list.ts';
import type { Int64 } from '../../src/core/numbers/integer.ts';
import type { Bulk, Status } from '../../src/core/resp/reply.ts';

/** PFADD, from commands/hyperloglog/pfadd.json. */
export type PfaddArgs = {
  readonly key: Bytes;
  readonly elements: readonly Bytes[];
};

export type PfaddResult = 1 | 0;

/** PFCOUNT, from commands/hyperloglog/pfcount.json. */
export type PfcountArgs = {
  readonly keys: readonly Bytes[];
};

export type PfcountResult = Int64;

/** PFDEBUG, from commands/hyperloglog/pfdebug.json. */
export type PfdebugArgs = {
  readonly subcommand:
    | { readonly kind: 'getreg' }
    | { readonly kind: 'decode' }
    | { readonly kind: 'encoding' }
    | { readonly kind: 'todense' }
    | { readonly kind: 'unknown'; readonly value: Bytes };
  readonly key: Bytes;
};

export type PfdebugResult = Items<number> | Bulk | Status<'sparse'> | Status<'dense'> | 1 | 0;

/** PFMERGE, from commands/hyperloglog/pfmerge.json. */
export type PfmergeArgs = {
  readonly destkey: Bytes;
  readonly sourcekeys: readonly Bytes[];
};

export type PfmergeResult = Status<'OK'>;

/** PFSELFTEST, from commands/hyperloglog/pfselftest.json. */
export type PfselftestArgs = Record<string, never>;

export type PfselftestResult = Status<'OK'>;

export interface HyperloglogSignatures {
  pfadd: { args: PfaddArgs; reply: PfaddResult };
  pfcount: { args: PfcountArgs; reply: PfcountResult };
  pfdebug: { args: PfdebugArgs; reply: PfdebugResult };
  pfmerge: { args: PfmergeArgs; reply: PfmergeResult };
  pfselftest: { args: PfselftestArgs; reply: PfselftestResult };
}
