// Generated from commands/bitmap/ by `make generate`. Do not edit.

import type { Executor } from '../../src/engine/context.ts';
import * as handlers from '../../src/handlers/bitmap/index.ts';
import type { Handler } from '../../src/handlers/handler.ts';
import type { Services } from '../../src/handlers/services.ts';
import {
  parseBitcountArgs,
  parseBitfieldArgs,
  parseBitfieldRoArgs,
  parseBitopArgs,
  parseBitposArgs,
  parseGetbitArgs,
  parseSetbitArgs,
} from './parsers.ts';

/** Each command has a function of its own, so that its parser and its handler can be inlined into it. */
export function executors(services: Services): Record<string, Executor> {
  return {
    bitcount: (context, argv) =>
      (handlers.bitcount satisfies Handler<'bitcount'>)(context, parseBitcountArgs(argv), services),
    bitfield: (context, argv) =>
      (handlers.bitfield satisfies Handler<'bitfield'>)(context, parseBitfieldArgs(argv), services),
    bitfield_ro: (context, argv) =>
      (handlers.bitfieldRo satisfies Handler<'bitfield_ro'>)(context, parseBitfieldRoArgs(argv), services),
    bitop: (context, argv) => (handlers.bitop satisfies Handler<'bitop'>)(context, parseBitopArgs(argv), services),
    bitpos: (context, argv) => (handlers.bitpos satisfies Handler<'bitpos'>)(context, parseBitposArgs(argv), services),
    getbit: (context, argv) => (handlers.getbit satisfies Handler<'getbit'>)(context, parseGetbitArgs(argv), services),
    setbit: (context, argv) => (handlers.setbit satisfies Handler<'setbit'>)(context, parseSetbitArgs(argv), services),
  };
}
