import type { Argv } from '../resp/bytes.ts';
import type { CallObserver } from './caller.ts';
import type { Client } from './client.ts';
import type { Command } from './command.ts';
import { CommandFlag } from './command-info.ts';
import type { Engine } from './engine.ts';
import type { Holder } from './holds.ts';
import type { CancelTimer } from './time.ts';

export type PauseScope = 'write' | 'all';

/** The `CommandFlag`s of a request, which for a script depend on what it declares. */
export type FlagsOfRequest = (command: Command, argv: Argv) => number;

/** Keeps the data as it is for a time: requests are held back, and the server removes no key of its own accord. */
export class Pause implements Holder, CallObserver {
  /** Hears when a pause has ended, though another may go on. */
  onRelaxed: () => void = () => undefined;
  private readonly engine: Engine;
  private writeHolds = 0;
  private readonly flagsOf: FlagsOfRequest;
  private current: { readonly scope: PauseScope; readonly endsAt: number; readonly cancel: CancelTimer } | undefined;

  constructor(engine: Engine, flagsOf: FlagsOfRequest) {
    this.engine = engine;
    this.flagsOf = flagsOf;
  }

  get isActive(): boolean {
    return this.current !== undefined || this.isHoldingWrites;
  }

  get isHoldingWrites(): boolean {
    return this.writeHolds > 0;
  }

  /** A pause of writes that is the server's own. Only calling the returned function, once, ends it. */
  holdWrites(): () => void {
    this.writeHolds++;
    this.update();
    return () => {
      this.writeHolds--;
      this.relax();
    };
  }

  /** A pause under way keeps the wider scope and the later end. */
  extend(scope: PauseScope, milliseconds: number): void {
    const { current } = this;
    const { time } = this.engine;
    const endsAt = Math.max(time.now + milliseconds, current?.endsAt ?? 0);
    if (current === undefined && milliseconds === 0) return;
    current?.cancel();
    const cancel = time.clock.setTimer(endsAt - time.now, () => {
      time.tick();
      this.end();
      this.engine.settle();
    });
    this.current = { scope: current?.scope === 'all' ? 'all' : scope, endsAt, cancel };
    this.update();
  }

  /** The held requests are served by the next `Engine.settle`. */
  end(): void {
    this.current?.cancel();
    this.current = undefined;
    this.relax();
  }

  claims(client: Client, command: Command, argv: Argv): boolean {
    if (client.role === 'replica') return false;
    if (this.current?.scope === 'all') return true;
    const requests = command.name === 'exec' ? this.engine.transactions.queuedRequests(client) : [{ command, argv }];
    return requests.some(
      (request) => (this.flagsOf(request.command, request.argv) & (CommandFlag.Write | CommandFlag.MayReplicate)) !== 0,
    );
  }

  /** The rest of the transaction that began the pause, and DEBUG, still write, and need expired keys out of the way. */
  beforeCall(_: Client, command: Command): void {
    this.engine.effects.pausesRemovals = !command.has(CommandFlag.Write | CommandFlag.Admin);
  }

  afterCall(): void {
    this.engine.effects.pausesRemovals = true;
  }

  private relax(): void {
    this.update();
    this.engine.holds.release(this);
    this.onRelaxed();
  }

  private update(): void {
    const { isActive } = this;
    const { holds, caller, effects } = this.engine;
    holds.setActive(this, isActive);
    caller.setObserving(this, isActive);
    effects.pausesRemovals = isActive;
  }
}
