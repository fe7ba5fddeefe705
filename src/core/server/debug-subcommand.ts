import type { Argv } from '../bytes/bytes.ts';
import type { Context } from '../engine/commands/context.ts';
import type { Reply } from '../resp/reply.ts';

export interface DebugSubcommand<Services = unknown> {
  /** The name and the arguments, as DEBUG HELP shows them. `<a>` is required, `[a]` optional, `...` any number. */
  readonly usage: string;
  readonly summary: string;
  /** `args` are the words after the subcommand's name, as many as `usage` allows. */
  run(context: Context, args: Argv, services: Services): Reply;
}

/** A subcommand that has been given its services. */
export interface BoundSubcommand extends Omit<DebugSubcommand, 'run'> {
  run(context: Context, args: Argv): Reply;
}

/** Gives subcommands what they need, so that DEBUG can run them without knowing their feature. */
export function withServices<Services>(
  subcommands: readonly DebugSubcommand<Services>[],
  services: Services,
): BoundSubcommand[] {
  return subcommands.map(({ usage, summary, run }) => ({
    usage,
    summary,
    run: (context, args) => run(context, args, services),
  }));
}
