import type { Argv } from '../../../core/bytes/bytes.ts';
import type { Client } from '../../../core/engine/clients/client.ts';
import type { Command } from '../../../core/engine/commands/command.ts';
import type { CallingCode } from '../../../core/engine/execution/gates.ts';
import { ScriptFlag } from '../../../core/engine/execution/script-flags.ts';
import { ReplyError } from '../../../core/resp/reply.ts';
import { CROSS_SLOT, DOWN, DOWN_FOR_WRITES, TRY_AGAIN, UNSERVED } from './redirections.ts';
import { NO_SLOT, type Router } from './router.ts';

const NOT_FOR_CLUSTER = new ReplyError("ERR Can not run script on cluster, 'no-cluster' flag is set.");
const SECOND_SLOT = new ReplyError('ERR Script attempted to access keys that do not hash to the same slot');

/**
 * Routes the commands of a script. A script cannot be redirected, so it may use only this node's keys. A script that
 * declares flags is also limited to one slot, unless it has `allow-cross-slot-keys`.
 */
export class ScriptRouter {
  private readonly router: Router;
  private slot = NO_SLOT;

  constructor(router: Router) {
    this.router = router;
  }

  refuseScript({ flags }: CallingCode): ReplyError | undefined {
    this.slot = this.router.slot;
    return (flags & ScriptFlag.NoCluster) !== 0 ? NOT_FOR_CLUSTER : undefined;
  }

  refuseCommand(caller: Client, command: Command, argv: Argv, { flags }: CallingCode): ReplyError | undefined {
    const { router } = this;
    const callersSlot = router.slot;
    const refusal = router.refusal(caller, command, argv);
    const { slot } = router;
    // Restore the slot, because the next script in the caller's transaction starts from it.
    router.slot = callersSlot;
    if (refusal !== undefined) return new ReplyError(`ERR ${explain(refusal, command.name)}`);
    if (slot === NO_SLOT || (flags & (ScriptFlag.Undeclared | ScriptFlag.AllowCrossSlotKeys)) !== 0) return undefined;
    if (this.slot === NO_SLOT) this.slot = slot;
    return slot === this.slot ? undefined : SECOND_SLOT;
  }
}

function explain(refusal: ReplyError, name: string): string {
  switch (refusal) {
    case DOWN_FOR_WRITES:
      return 'Script attempted to execute a write command while the cluster is down and readonly';
    case DOWN:
      return 'Script attempted to execute a command while the cluster is down';
    case CROSS_SLOT:
      return `Command '${name}' in script attempted to access keys that don't hash to the same slot`;
    case TRY_AGAIN:
      return `Unable to execute command '${name}' in script because undeclared keys were accessed during rehashing of the slot`;
    case UNSERVED:
      return 'Script attempted to access a slot not served';
    default:
      return 'Script attempted to access a non local key in a cluster node';
  }
}
