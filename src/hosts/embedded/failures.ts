import { textToBinary } from '../../core/bytes/bytes.ts';
import type { Client } from '../../core/engine/clients/client.ts';
import type { Command } from '../../core/engine/commands/command.ts';
import type { Engine } from '../../core/engine/engine.ts';
import type { Gate } from '../../core/engine/execution/gates.ts';
import { ReplyError } from '../../core/resp/reply.ts';
import type { FailOptions } from './api.ts';
import type { Delays } from './delays.ts';
import { Fault } from './fault.ts';
import { badValue, checkOptionNames } from './options.ts';

/** Refuses the requests that a test has chosen. If several failures match, the oldest is used. */
export class Failures {
  private readonly engine: Engine;
  private readonly delays: Delays;
  private readonly errors = new Map<Fault, ReplyError>();
  private readonly gate: Gate = (client, command) => this.refusal(client, command);

  constructor(engine: Engine, delays: Delays) {
    this.engine = engine;
    this.delays = delays;
  }

  /** Returns a function that ends the failure. */
  add(options: FailOptions): () => void {
    checkOptionNames('fail', options, ['command', 'times', 'error']);
    const { error = 'ERR injected failure' } = options;
    if (typeof error !== 'string' || !/^[^\r\n]+$/.test(error)) throw badValue('error', 'one line of text', error);
    const fault = new Fault(options, this.engine.commands);
    this.errors.set(fault, new ReplyError(textToBinary(error)));
    this.engine.gates.set('fault', this.gate);
    return () => this.end(fault);
  }

  endAll(): void {
    for (const fault of this.errors.keys()) this.end(fault);
  }

  private end(fault: Fault): void {
    this.errors.delete(fault);
    if (this.errors.size === 0) this.engine.gates.set('fault', undefined);
  }

  private refusal(client: Client, command: Command): ReplyError | undefined {
    // If the request is also to be delayed, it is checked again after the delay.
    if (this.delays.awaits(client, command)) return undefined;
    for (const [fault, error] of this.errors) {
      if (!fault.hits(command)) continue;
      fault.countHit();
      if (fault.isSpent) this.end(fault);
      return error;
    }
    return undefined;
  }
}
