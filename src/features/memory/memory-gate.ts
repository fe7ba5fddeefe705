import type { Argv } from '../../core/bytes/bytes.ts';
import type { Client } from '../../core/engine/clients/client.ts';
import type { Command } from '../../core/engine/commands/command.ts';
import { CommandFlag } from '../../core/engine/commands/command-info.ts';
import type { Engine } from '../../core/engine/engine.ts';
import type { CallerKind, CallingCode, Gate } from '../../core/engine/execution/gates.ts';
import { ScriptFlag } from '../../core/engine/execution/script-flags.ts';
import type { GcTrigger } from '../../core/memory/gc-trigger.ts';
import { ReplyError } from '../../core/resp/reply.ts';
import { HEAP_FULL } from '../../core/store/heap/heap-guard.ts';
import type { Evictor } from './evictor.ts';

export const OUT_OF_MEMORY: ReplyError = new ReplyError("OOM command not allowed when used memory > 'maxmemory'.");

const SCRIPT_OUT_OF_MEMORY = new ReplyError(
  "OOM allow-oom flag is not set on the script, can not run it when used memory > 'maxmemory'",
);

/**
 * Evicts keys before each request. If the server is still out of memory, it refuses the commands that could add data.
 */
export class MemoryGate {
  /**
   * Whether the server was out of memory when the current request arrived. Commands called by a script or module are
   * checked against this.
   */
  wasFull = false;
  private readonly engine: Engine;
  private readonly evictor: Evictor;
  private readonly collector: GcTrigger;

  constructor(engine: Engine, evictor: Evictor, collector: GcTrigger) {
    this.engine = engine;
    this.evictor = evictor;
    this.collector = collector;
  }

  setActive(isActive: boolean): void {
    const gate: Gate = (client, command, argv, caller, code) => {
      if (code === undefined) return this.refusal(client, command, argv);
      return this.wasFull ? refusalWhileFull(command, caller, code) : undefined;
    };
    this.engine.gates.set('memory', isActive ? gate : undefined);
    if (!isActive) this.wasFull = false;
  }

  /**
   * Runs an eviction cycle, and records whether the server is still out of memory. Do not call this inside a command.
   */
  makeRoom(): void {
    this.wasFull = this.evictor.runCycle() === 'full';
  }

  private refusal(client: Client, command: Command, argv: Argv): ReplyError | undefined {
    // This request arrived while a script is busy. Don't evict keys in the middle of the script.
    if (this.engine.caller.isRunning) return undefined;
    this.collector.keepUpWithTraffic(this.engine.statistics, client.settings.maxmemory);
    // Clear `request`, so that messages about evicted keys are sent now and not after the reply. The reply may already
    // show a key's new value.
    const { request } = client;
    client.request = undefined;
    this.makeRoom();
    client.request = request;
    const refusal = this.engine.store.isHeapFull ? HEAP_FULL : this.wasFull ? OUT_OF_MEMORY : undefined;
    return refusal && (this.engine.flagsOf(client, command, argv) & CommandFlag.Denyoom) !== 0 ? refusal : undefined;
  }
}

function refusalWhileFull(
  command: Command,
  caller: CallerKind,
  { flags, hasWritten }: CallingCode,
): ReplyError | undefined {
  if ((flags & ScriptFlag.AllowOom) !== 0) return undefined;
  if (caller === 'script-start')
    return (flags & (ScriptFlag.Undeclared | ScriptFlag.NoWrites)) === 0 ? SCRIPT_OUT_OF_MEMORY : undefined;
  return !hasWritten && command.has(CommandFlag.Denyoom) ? OUT_OF_MEMORY : undefined;
}
