import type { Command } from '../../engine/command.ts';
import type { Argv } from '../../resp/bytes.ts';
import { ReplyError } from '../../resp/reply.ts';
import { ScriptFlag } from '../../scripting/flags.ts';
import type { GatedScript, ScriptGate } from '../../scripting/script-gates.ts';
import { CROSS_SLOT, DOWN, DOWN_FOR_WRITES, TRY_AGAIN, UNSERVED } from './redirections.ts';
import { NO_SLOT, type Router } from './router.ts';

const NOT_FOR_CLUSTER = new ReplyError("ERR Can not run script on cluster, 'no-cluster' flag is set.");
const SECOND_SLOT = new ReplyError('ERR Script attempted to access keys that do not hash to the same slot');

export const NO_CLUSTER_GATE: ScriptGate = {
  refuseScript: ({ flags }) => ((flags & ScriptFlag.NoCluster) !== 0 ? NOT_FOR_CLUSTER : undefined),
};

/** Keeps a script to the keys of this node, and one that declares flags to a single slot. It cannot be redirected. */
export class ScriptRouter implements ScriptGate {
  private readonly router: Router;
  private slot = NO_SLOT;

  constructor(router: Router) {
    this.router = router;
  }

  refuseScript(): undefined {
    this.slot = this.router.slot;
  }

  refuseCommand({ caller, flags }: GatedScript, command: Command, argv: Argv): ReplyError | undefined {
    const { router } = this;
    const callersSlot = router.slot;
    const refusal = router.refusal(caller, command, argv);
    const { slot } = router;
    // The next script of the caller's transaction starts from the transaction's slot again.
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
