import type { Client } from '../engine/client.ts';
import type { Command } from '../engine/command.ts';
import { CommandFlag } from '../engine/command-info.ts';
import type { Gate } from '../engine/gates.ts';
import type { Argv } from '../resp/bytes.ts';
import { ReplyError } from '../resp/reply.ts';
import { ScriptFlag } from '../scripting/flags.ts';
import { flagsOfRequest } from '../scripting/request-flags.ts';
import type { ScriptGate } from '../scripting/script-gates.ts';
import type { ReplicationParts } from './parts.ts';
import type { Replicas } from './primary/replicas.ts';
import type { LinkState } from './replica/upstream.ts';

const READ_ONLY = new ReplyError("READONLY You can't write against a read only replica.");
const READ_ONLY_FOR_SCRIPT = new ReplyError('READONLY Can not run script with write flag on readonly replica');
const TOO_FEW_REPLICAS = new ReplyError('NOREPLICAS Not enough good replicas to write.');
const STALE = new ReplyError("MASTERDOWN Link with MASTER is down and replica-serve-stale-data is set to 'no'.");
const STALE_FOR_SCRIPT = new ReplyError(
  "MASTERDOWN Link with MASTER is down, replica-serve-stale-data is set to 'no' and 'allow-stale' flag is not set on " +
    'the script.',
);
const STALE_IN_SCRIPT = new ReplyError('ERR Can not execute the command on a stale replica');

const STALE_SCRIPTS: ScriptGate = {
  refuseScript({ flags }) {
    if ((flags & ScriptFlag.Undeclared) !== 0) return STALE;
    return (flags & ScriptFlag.AllowStale) === 0 ? STALE_FOR_SCRIPT : undefined;
  },
  refuseCommand: (_, command) => (command.has(CommandFlag.Stale) ? undefined : STALE_IN_SCRIPT),
};

/** Sets the gates that the role and the settings call for, and removes the others. `link` is undefined on a primary. */
export function setGates(parts: ReplicationParts, replicas: Replicas, link: LinkState | undefined): void {
  const { engine, scripting, settings } = parts;
  const needsReplicas = settings['min-replicas-to-write'] > 0 && settings['min-replicas-max-lag'] > 0;
  const isGuarded = link === undefined ? needsReplicas : settings['replica-read-only'];
  const isStale = link !== undefined && link !== 'connected' && !settings['replica-serve-stale-data'];

  function someRequest(client: Client, command: Command, argv: Argv, test: (flags: number) => boolean): boolean {
    if (test(flagsOfRequest(scripting, command, argv))) return true;
    const queued = command.name === 'exec' ? engine.transactions.queuedRequests(client) : undefined;
    return queued?.some((request) => test(flagsOfRequest(scripting, request.command, request.argv))) ?? false;
  }

  function writeRefusal(): ReplyError | undefined {
    if (link !== undefined) return READ_ONLY;
    return replicas.goodCount < settings['min-replicas-to-write'] ? TOO_FEW_REPLICAS : undefined;
  }

  const writeGate: Gate = (client, command, argv) =>
    someRequest(client, command, argv, isWrite) ? writeRefusal() : undefined;
  const staleGate: Gate = (client, command, argv) =>
    someRequest(client, command, argv, needsFreshData) ? STALE : undefined;
  const scriptWriteGate: ScriptGate = {
    refuseScript({ flags }) {
      if ((flags & (ScriptFlag.NoWrites | ScriptFlag.Undeclared)) !== 0) return undefined;
      return link === undefined ? writeRefusal() : READ_ONLY_FOR_SCRIPT;
    },
    refuseCommand: ({ hasWritten }, command) => (!hasWritten && isWrite(command.flags) ? writeRefusal() : undefined),
  };

  engine.gates.set('writable-server', isGuarded ? writeGate : undefined);
  engine.gates.set('stale-replica', isStale ? staleGate : undefined);
  scripting.runner.gates.set('writable-server', isGuarded ? scriptWriteGate : undefined);
  scripting.runner.gates.set('stale-replica', isStale ? STALE_SCRIPTS : undefined);
}

function isWrite(flags: number): boolean {
  return (flags & CommandFlag.Write) !== 0;
}

function needsFreshData(flags: number): boolean {
  return (flags & CommandFlag.Stale) === 0;
}
