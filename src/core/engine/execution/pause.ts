import type { Argv } from '../../bytes/bytes.ts';
import { Hook } from '../../events/hook.ts';
import { ReplyError } from '../../resp/reply.ts';
import type { Client } from '../clients/client.ts';
import type { Command } from '../commands/command.ts';
import { CommandFlag } from '../commands/command-info.ts';
import type { Engine } from '../engine.ts';
import type { CancelTimer } from '../time.ts';
import type { CallObserver } from './caller.ts';
import type { Gate } from './gates.ts';
import type { Postponer } from './postponed-requests.ts';

export type PauseScope = 'write' | 'all';

const WRITING_FLAGS = CommandFlag.Write | CommandFlag.MayReplicate;
const PAUSED = new ReplyError('ERR A module cannot write while clients are paused');

/** A module's background write cannot be postponed, so it is refused. Its writes for a running request go through. */
const PAUSE_GATE: Gate = (_client, command, _argv, _caller, code) =>
  command.has(WRITING_FLAGS) && !code?.hasWritten ? PAUSED : undefined;

/** CLIENT PAUSE, and the pauses of a failover and a shutdown. Requests are postponed, and no key expires or is evicted. */
export class Pause implements Postponer, CallObserver {
  /** Hears when a pause has ended, though another may go on. */
  readonly relaxed: Hook = new Hook();
  private readonly engine: Engine;
  private writeHolds = 0;
  private current: { readonly scope: PauseScope; readonly endsAt: number; readonly cancel: CancelTimer } | undefined;

  constructor(engine: Engine) {
    this.engine = engine;
  }

  get isActive(): boolean {
    return this.current !== undefined || this.isHoldingWrites;
  }

  get isHoldingWrites(): boolean {
    return this.writeHolds > 0;
  }

  /** Pauses writes for the server's own purposes. CLIENT UNPAUSE does not end this: call the returned function, once. */
  holdWrites(): () => void {
    this.writeHolds++;
    this.update();
    return () => {
      this.writeHolds--;
      this.relax();
    };
  }

  /** Starts a pause. If one is under way, the wider scope and the later end apply. */
  extend(scope: PauseScope, milliseconds: number): void {
    const { current } = this;
    const { time } = this.engine;
    const endsAt = Math.max(time.now + milliseconds, current?.endsAt ?? 0);
    if (current === undefined && milliseconds === 0) return;
    current?.cancel();
    const cancel = this.engine.unit.runAfter(endsAt - time.now, () => this.end());
    this.current = { scope: current?.scope === 'all' ? 'all' : scope, endsAt, cancel };
    this.update();
  }

  /** The held requests are served when the unit of work ends. */
  end(): void {
    this.current?.cancel();
    this.current = undefined;
    this.relax();
  }

  claims(client: Client, command: Command, argv: Argv): boolean {
    if (client.role === 'replica') return false;
    if (this.current?.scope === 'all') return true;
    return (this.engine.flagsOf(client, command, argv) & WRITING_FLAGS) !== 0;
  }

  /** Some writes run during a pause: DEBUG, and the rest of the transaction that began it. They must remove expired keys. */
  beforeCall(_: Client, command: Command): void {
    this.engine.effects.pausesRemovals = !command.has(CommandFlag.Write | CommandFlag.Admin);
  }

  afterCall(): void {
    this.engine.effects.pausesRemovals = true;
  }

  private relax(): void {
    this.update();
    this.engine.postponed.release(this);
    this.relaxed.emit();
  }

  private update(): void {
    const { isActive } = this;
    const { postponed, caller, effects, gates } = this.engine;
    gates.set('pause', isActive ? PAUSE_GATE : undefined);
    postponed.setActive(this, isActive);
    caller.setObserving(this, isActive);
    effects.pausesRemovals = isActive;
  }
}
