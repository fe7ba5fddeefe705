// Generated from commands/ by `make generate`. Do not edit.

import type { Executor } from '../../src/core/engine/commands/context.ts';
import type { ServicesOf } from '../../src/core/engine/commands/handler.ts';
import { bitop, getbit, setbit } from '../../src/types/string/bitmap/handlers/bits.ts';
import { bitfield, bitfieldRo } from '../../src/types/string/bitmap/handlers/fields.ts';
import { bitcount, bitpos } from '../../src/types/string/bitmap/handlers/ranges.ts';
import {
  parseBitcountArgs,
  parseBitfieldArgs,
  parseBitfieldRoArgs,
  parseBitopArgs,
  parseBitposArgs,
  parseGetbitArgs,
  parseSetbitArgs,
} from '../bitmap/parsers.ts';

export type Services = ServicesOf<
  typeof bitcount | typeof bitfield | typeof bitfieldRo | typeof bitop | typeof bitpos | typeof getbit | typeof setbit
>;

/** Each command has a function of its own, so that its parser and its handler can be inlined into it. */
export function executors(services: Services): Record<string, Executor> {
  return {
    bitcount: (context, argv) => bitcount(context, parseBitcountArgs(argv), services),
    bitfield: (context, argv) => bitfield(context, parseBitfieldArgs(argv), services),
    bitfield_ro: (context, argv) => bitfieldRo(context, parseBitfieldRoArgs(argv), services),
    bitop: (context, argv) => bitop(context, parseBitopArgs(argv), services),
    bitpos: (context, argv) => bitpos(context, parseBitposArgs(argv), services),
    getbit: (context, argv) => getbit(context, parseGetbitArgs(argv), services),
    setbit: (context, argv) => setbit(context, parseSetbitArgs(argv), services),
  };
}
