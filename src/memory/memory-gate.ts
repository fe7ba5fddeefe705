import type { Client } from '../engine/client.ts';
import type { Command } from '../engine/command.ts';
import { CommandFlag } from '../engine/command-info.ts';
import type { Engine } from '../engine/engine.ts';
import type { Gate } from '../engine/gates.ts';
import type { Argv } from '../resp/bytes.ts';
import { ReplyError } from '../resp/reply.ts';
import { HEAP_FULL } from '../store/heap-guard.ts';
import type { Collector } from './collector.ts';
import type { Evictor } from './evictor.ts';

export const OUT_OF_MEMORY: ReplyError = new ReplyError("OOM command not allowed when used memory > 'maxmemory'.");

/** Makes room before each request. Where there is none, it refuses those that could add data. */
export class MemoryGate {
  /** Whether the server was out of memory when the running request came. Its scripts are judged by this. */
  wasFull = false;
  /** The `CommandFlag`s that apply to a request. A script's own may replace those of the command that runs it. */
  flagsOf: (command: Command, argv: Argv) => number = (command) => command.flags;
  private readonly engine: Engine;
  private readonly evictor: Evictor;
  private readonly collector: Collector;

  constructor(engine: Engine, evictor: Evictor, collector: Collector) {
    this.engine = engine;
    this.evictor = evictor;
    this.collector = collector;
  }

  setActive(isActive: boolean): void {
    const gate: Gate = (client, command, argv) => this.refusal(client, command, argv);
    this.engine.gates.set('memory', isActive ? gate : undefined);
    if (!isActive) this.wasFull = false;
  }

  /** Evicts what it can, and notes whether that was enough. Not for use inside a command. */
  makeRoom(): void {
    this.wasFull = this.evictor.runCycle() === 'full';
  }

  private refusal(client: Client, command: Command, argv: Argv): ReplyError | undefined {
    // A busy script has let this client in, and no key may vanish under it.
    if (this.engine.caller.isRunning) return undefined;
    this.collector.keepUpWithTraffic(this.engine.statistics, client.settings.maxmemory);
    // The client must hear of an eviction before the reply, which may describe the key's next value.
    const { request } = client;
    client.request = undefined;
    this.makeRoom();
    client.request = request;
    const refusal = this.engine.store.isHeapFull ? HEAP_FULL : this.wasFull ? OUT_OF_MEMORY : undefined;
    return refusal !== undefined && this.mayAddData(client, command, argv) ? refusal : undefined;
  }

  private mayAddData(client: Client, command: Command, argv: Argv): boolean {
    const requests = command.name === 'exec' ? this.engine.transactions.queuedRequests(client) : [{ command, argv }];
    return requests.some((request) => (this.flagsOf(request.command, request.argv) & CommandFlag.Denyoom) !== 0);
  }
}
