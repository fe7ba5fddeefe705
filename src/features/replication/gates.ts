import { CommandFlag } from '../../core/engine/commands/command-info.ts';
import type { Gate } from '../../core/engine/execution/gates.ts';
import { ScriptFlag } from '../../core/engine/execution/script-flags.ts';
import { ReplyError } from '../../core/resp/reply.ts';
import type { ReplicationParts } from './parts.ts';
import type { Replicas } from './primary/replicas.ts';
import type { PrimaryLinkState } from './replica/primary-link.ts';

const READ_ONLY = new ReplyError("READONLY You can't write against a read only replica.");
const READ_ONLY_FOR_SCRIPT = new ReplyError('READONLY Can not run script with write flag on readonly replica');
const TOO_FEW_REPLICAS = new ReplyError('NOREPLICAS Not enough good replicas to write.');
const STALE = new ReplyError("MASTERDOWN Link with MASTER is down and replica-serve-stale-data is set to 'no'.");
const STALE_FOR_SCRIPT = new ReplyError(
  "MASTERDOWN Link with MASTER is down, replica-serve-stale-data is set to 'no' and 'allow-stale' flag is not set on " +
    'the script.',
);
const STALE_IN_SCRIPT = new ReplyError('ERR Can not execute the command on a stale replica');

/** Sets the gates that the role and the settings call for, and removes the others. `link` is undefined on a primary. */
export function setGates(parts: ReplicationParts, replicas: Replicas, link: PrimaryLinkState | undefined): void {
  const { engine, settings } = parts;
  const needsReplicas = settings['min-replicas-to-write'] > 0 && settings['min-replicas-max-lag'] > 0;
  const isGuarded = link === undefined ? needsReplicas : settings['replica-read-only'];
  const isStale = link !== undefined && link !== 'connected' && !settings['replica-serve-stale-data'];

  function writeRefusal(): ReplyError | undefined {
    if (link !== undefined) return READ_ONLY;
    return replicas.goodCount < settings['min-replicas-to-write'] ? TOO_FEW_REPLICAS : undefined;
  }

  const writeGate: Gate = (client, command, argv, caller, code) => {
    if (code === undefined) return isWrite(engine.flagsOf(client, command, argv)) ? writeRefusal() : undefined;
    if (caller !== 'script-start') return !code.hasWritten && isWrite(command.flags) ? writeRefusal() : undefined;
    if ((code.flags & (ScriptFlag.NoWrites | ScriptFlag.Undeclared)) !== 0) return undefined;
    return link === undefined ? writeRefusal() : READ_ONLY_FOR_SCRIPT;
  };

  const staleGate: Gate = (client, command, argv, caller, code) => {
    if (code === undefined) return needsFreshData(engine.flagsOf(client, command, argv)) ? STALE : undefined;
    if (caller !== 'script-start') return needsFreshData(command.flags) ? STALE_IN_SCRIPT : undefined;
    if ((code.flags & ScriptFlag.Undeclared) !== 0) return STALE;
    return (code.flags & ScriptFlag.AllowStale) === 0 ? STALE_FOR_SCRIPT : undefined;
  };

  engine.gates.set('writable-server', isGuarded ? writeGate : undefined);
  engine.gates.set('stale-replica', isStale ? staleGate : undefined);
}

function isWrite(flags: number): boolean {
  return (flags & CommandFlag.Write) !== 0;
}

function needsFreshData(flags: number): boolean {
  return (flags & CommandFlag.Stale) === 0;
}
