import type { Context } from '../../../engine/context.ts';
import type { Argv } from '../../../resp/bytes.ts';
import type { Reply } from '../../../resp/reply.ts';
import type { Services } from '../../services.ts';

export interface DebugSubcommand {
  /** The name and the arguments, as DEBUG HELP shows them. `<a>` is required, `[a]` optional, `...` any number. */
  readonly usage: string;
  readonly summary: string;
  /** `args` are the words after the subcommand's name, as many as `usage` allows. */
  run(context: Context, args: Argv, services: Services): Reply;
}
