import type { Signatures } from '../../../../generated/signatures.ts';
import type { Context, Executor } from './context.ts';

/**
 * The code of one command. Its arguments and its reply have the types that its spec gives them, and it refuses a
 * request by throwing a `ReplyError`. `Services` is what it needs from its feature, beyond the client's database.
 *
 * The generator finds a handler by this annotation: `export const name: Handler<'command'>`, in a `handlers` folder.
 */
export type Handler<Name extends keyof Signatures, Services = unknown> = HandlersByName<Services>[Name];

// Looking the type up makes it structural, so that commands with the same signature can share a handler.
type HandlersByName<Services> = {
  [Name in keyof Signatures]: (
    context: Context,
    args: Signatures[Name]['args'],
    services: Services,
  ) => Signatures[Name]['reply'];
};

/** Everything that any of these handlers needs. */
export type ServicesOf<Handlers> = [Handlers] extends [
  (context: never, args: never, services: infer Services) => unknown,
]
  ? Services
  : never;

/** The commands of one `handlers` folder. Generated. */
export interface CommandGroup<Services> {
  readonly names: readonly string[];
  /** Loads the handlers, and joins each to its parser. */
  load(services: Services): Readonly<Record<string, Executor>>;
}
