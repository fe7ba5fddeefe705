import type { Client } from '../../core/engine/clients/client.ts';
import type { ClientStateOwner } from '../../core/engine/clients/clients.ts';
import type { Command } from '../../core/engine/commands/command.ts';
import type { Engine } from '../../core/engine/engine.ts';
import type { Postponer } from '../../core/engine/execution/postponed-requests.ts';
import type { CancelTimer } from '../../core/engine/time.ts';
import type { DelayOptions } from './api.ts';
import { Fault } from './fault.ts';
import { checkMilliseconds, checkOptionNames } from './options.ts';

/** Delays the requests that a test has chosen. If several delays match, the oldest is used. */
export class Delays implements Postponer, ClientStateOwner {
  private readonly engine: Engine;
  private readonly lengths = new Map<Fault, number>();
  private readonly waiting = new Map<Client, { readonly fault: Fault; readonly cancelTimer: CancelTimer }>();
  /** The client whose request has had its delay and is being served. */
  private released: Client | undefined = undefined;

  constructor(engine: Engine) {
    this.engine = engine;
    engine.clients.addStateOwner(this);
  }

  /** Returns a function that ends the delay. */
  add(options: DelayOptions): () => void {
    checkOptionNames('delay', options, ['command', 'times', 'ms']);
    checkMilliseconds(options.ms);
    const fault = new Fault(options, this.engine.commands);
    // With a manual clock, even a timer of 0 ms would wait for `advance`.
    if (options.ms > 0) this.lengths.set(fault, options.ms);
    this.engine.postponed.setActive(this, this.lengths.size > 0);
    return () => this.end((other) => other === fault);
  }

  endAll(): void {
    this.end(() => true);
  }

  /** Whether the client's request is still to be delayed. */
  awaits(client: Client, command: Command): boolean {
    return this.delayFor(client, command) !== undefined;
  }

  claims(client: Client, command: Command): boolean {
    const delay = this.delayFor(client, command);
    if (delay === undefined) return false;
    const [fault, ms] = delay;
    fault.countHit();
    if (fault.isSpent) this.lengths.delete(fault);
    this.waiting.set(client, { fault, cancelTimer: this.engine.time.clock.setTimer(ms, () => this.release(client)) });
    return true;
  }

  forget(client: Client): void {
    this.waiting.get(client)?.cancelTimer();
    this.waiting.delete(client);
  }

  private delayFor(client: Client, command: Command): [Fault, number] | undefined {
    return client === this.released ? undefined : [...this.lengths].find(([fault]) => fault.hits(command));
  }

  private end(isEnded: (fault: Fault) => boolean): void {
    for (const fault of this.lengths.keys()) if (isEnded(fault)) this.lengths.delete(fault);
    this.engine.postponed.setActive(this, this.lengths.size > 0);
    for (const [client, { fault }] of this.waiting) if (isEnded(fault)) this.release(client);
  }

  private release(client: Client): void {
    const { engine } = this;
    this.forget(client);
    this.released = client;
    engine.unit.run(() => engine.postponed.release(this, client));
    this.released = undefined;
  }
}
