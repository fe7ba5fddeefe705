import { CommandFlag } from '../../../core/engine/commands/command-info.ts';
import type { Gate } from '../../../core/engine/execution/gates.ts';
import type { ReplyError } from '../../../core/resp/reply.ts';
import type { PersistenceParts } from '../parts.ts';
import type { JobKind } from '../snapshot/jobs.ts';

/** Returns the MISCONF error for a write, or undefined if the settings allow writes despite the failure. */
export type DiskFault = () => ReplyError | undefined;

/** Refuses writes with MISCONF while the RDB file or the AOF cannot be written. */
export class DiskFaults {
  /** A quick check for hot paths: while this is false, `error` is undefined. */
  hasAny = false;
  private readonly parts: PersistenceParts;
  private readonly faults = new Map<JobKind, DiskFault | undefined>();
  private readonly gate: Gate = (client, command, argv, _caller, code) => {
    if (code !== undefined) return !code.hasWritten && command.has(CommandFlag.Write) ? this.error : undefined;
    const writes = (this.parts.engine.flagsOf(client, command, argv) & CommandFlag.Write) !== 0;
    return writes || command.traits.healthCheck ? this.error : undefined;
  };

  constructor(parts: PersistenceParts) {
    this.parts = parts;
  }

  /** An undefined fault means that the file can be written again. */
  set(kind: JobKind, fault: DiskFault | undefined): void {
    this.faults.set(kind, fault);
    const hasFault = [...this.faults.values()].some((other) => other !== undefined);
    this.hasAny = hasFault;
    this.parts.engine.gates.set('disk', hasFault ? this.gate : undefined);
  }

  get error(): ReplyError | undefined {
    return this.faults.get('rdb')?.() ?? this.faults.get('aof')?.();
  }
}
