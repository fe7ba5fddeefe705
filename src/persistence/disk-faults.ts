import type { Client } from '../engine/client.ts';
import type { Command } from '../engine/command.ts';
import { CommandFlag } from '../engine/command-info.ts';
import type { Argv } from '../resp/bytes.ts';
import type { ReplyError } from '../resp/reply.ts';
import { flagsOfRequest } from '../scripting/request-flags.ts';
import type { ScriptGate } from '../scripting/script-gates.ts';
import type { JobKind } from './jobs.ts';
import type { PersistenceParts } from './parts.ts';

/** The MISCONF error for a write, or undefined if the settings let it pass. */
export type DiskFault = () => ReplyError | undefined;

/** Refuses writes while they could not be kept. */
export class DiskFaults {
  /** While this is false there is no `error`. */
  hasAny = false;
  private readonly parts: PersistenceParts;
  private readonly faults = new Map<JobKind, DiskFault | undefined>();
  private readonly scriptGate: ScriptGate = {
    // A script that has begun to write must be let finish.
    refuseCommand: ({ hasWritten }, command) =>
      !hasWritten && command.has(CommandFlag.Write) ? this.error : undefined,
  };

  constructor(parts: PersistenceParts) {
    this.parts = parts;
  }

  /** Undefined says that the file is well again. */
  set(kind: JobKind, fault: DiskFault | undefined): void {
    const { engine, scripting } = this.parts;
    this.faults.set(kind, fault);
    const hasFault = [...this.faults.values()].some((other) => other !== undefined);
    this.hasAny = hasFault;
    engine.gates.set('disk', hasFault ? (client, command, argv) => this.refusal(client, command, argv) : undefined);
    scripting.runner.gates.set('disk', hasFault ? this.scriptGate : undefined);
  }

  get error(): ReplyError | undefined {
    return this.faults.get('rdb')?.() ?? this.faults.get('aof')?.();
  }

  /** PING is refused too, so that health checks notice. */
  private refusal(client: Client, command: Command, argv: Argv): ReplyError | undefined {
    const { engine, scripting } = this.parts;
    const requests = command.name === 'exec' ? engine.transactions.queuedRequests(client) : [{ command, argv }];
    const writes = requests.some((it) => (flagsOfRequest(scripting, it.command, it.argv) & CommandFlag.Write) !== 0);
    return writes || command.name === 'ping' ? this.error : undefined;
  }
}
