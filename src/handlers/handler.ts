import type { Signatures } from '../../generated/signatures.ts';
import type { Context } from '../engine/context.ts';
import type { Services } from './services.ts';

/**
 * The code of one command. Its arguments and its reply have the types that its spec gives them, and it refuses a
 * request by throwing a `ReplyError`.
 */
export type Handler<Name extends keyof Signatures> = Handlers[Name];

// Looking the type up makes it structural, so that commands with the same signature can share a handler.
type Handlers = {
  [Name in keyof Signatures]: (
    context: Context,
    args: Signatures[Name]['args'],
    services: Services,
  ) => Signatures[Name]['reply'];
};
