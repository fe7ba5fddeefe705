import type { Log } from '../config/log-level.ts';
import { CommandFlag } from '../engine/commands/command-info.ts';
import type { Engine } from '../engine/engine.ts';
import type { Gate } from '../engine/execution/gates.ts';
import { Hook } from '../events/hook.ts';
import { ReplyError } from '../resp/reply.ts';
import type { Loading } from './loading.ts';

const HALTED = new ReplyError('ERR A module cannot write while the server shuts down');

/**
 * Refuses writes after the final save, which would be lost. Connections are closed by then, so only modules can try.
 */
const HALTED_GATE: Gate = (_, command) =>
  command.has(CommandFlag.Write | CommandFlag.MayReplicate) ? HALTED : undefined;

export interface ShutdownRequest {
  /** If it is undefined, the server saves only if there are `save` rules. */
  readonly saves?: boolean;
  /** Stop even if data would be lost. */
  readonly isForced?: boolean;
  /** Do not wait for replicas. */
  readonly isNow?: boolean;
}

/** Delays a shutdown, as while replicas catch up. Writes are paused until it ends. */
export interface ShutdownDelay {
  /** With `hasHalted` the writes stay paused, because they must not run after the final save. */
  end(hasHalted: boolean): void;
}

export interface ShutdownParts {
  readonly engine: Engine;
  readonly loading: Loading;
  readonly log: Log;
  readonly runInterruptibly: ((attempt: () => void) => void) | undefined;
}

/** Stops a server, but only once its data is safe. */
export class Shutdown {
  /** Whether it has stopped because it could not go on. */
  hasPanicked = false;
  hasHalted = false;
  /** The error for a SHUTDOWN that would save, while a script is in the middle of its work. */
  readonly busyError: Hook<[], ReplyError | undefined> = new Hook();
  /** A listener that has something to wait for returns its delay, and calls back once when the wait is over. */
  readonly delays: Hook<[onDone: () => void], ShutdownDelay | undefined> = new Hook();
  /** An attempt to stop begins. */
  readonly attempting: Hook = new Hook();
  /** Makes the data safe, and says whether the server may stop. */
  readonly prepare: Hook<[request: ShutdownRequest], boolean> = new Hook();
  /** No further command may run. */
  readonly halted: Hook = new Hook();
  private readonly parts: ShutdownParts;
  private scheduled: ShutdownRequest | undefined = undefined;
  private delay: ShutdownDelay | undefined = undefined;
  /** The callbacks of the requests that are waiting for the delayed shutdown. */
  private waiters: ((hasStopped: boolean) => void)[] = [];

  constructor(parts: ShutdownParts) {
    this.parts = parts;
  }

  /** Returns whether the server stops, or undefined if replicas have to catch up first. Only then is `onEnd` called. */
  request(request: ShutdownRequest, onEnd: (hasStopped: boolean) => void = () => undefined): boolean | undefined {
    this.scheduled = undefined;
    if (request.isNow || this.hasHalted || this.parts.loading.isActive) return this.attempt(request);
    this.delay ??= this.delays.first(() => this.runInterruptibly(() => this.attempt(request)));
    if (this.delay === undefined) return this.attempt(request);
    this.waiters.push(onEnd);
    return undefined;
  }

  /** Tries to stop without waiting for replicas. Returns whether the server stops. If not, it goes on serving. */
  attempt(request: ShutdownRequest): boolean {
    const { engine, log } = this.parts;
    this.scheduled = undefined;
    if (this.hasHalted) return true;
    engine.unit.run(() => {
      this.attempting.emit();
      this.hasHalted = this.prepare.every(request);
      if (this.hasHalted) {
        engine.gates.set('shutdown', HALTED_GATE);
        this.halted.emit();
      } else {
        log('warning', 'Errors trying to shut down the server. Check the logs for more information.');
      }
      this.endDelay();
    });
    return this.hasHalted;
  }

  panic(cause: string): void {
    this.parts.log('warning', `${cause}. Stopping without saving.`);
    this.hasPanicked = true;
    this.attempt({ saves: false, isForced: true });
  }

  /** For a signal. The next run of the cron makes the attempt. A server that is loading has no cron, and nothing to save. */
  schedule(request: ShutdownRequest): void {
    if (this.parts.loading.isActive) this.attempt(request);
    else this.scheduled = request;
  }

  /** Returns whether a shutdown was scheduled or waiting. */
  abort(): boolean {
    if (this.scheduled === undefined && this.delay === undefined) return false;
    this.scheduled = undefined;
    this.parts.log('notice', 'Shutdown manually aborted.');
    this.endDelay();
    return true;
  }

  attemptScheduled(): void {
    const { scheduled } = this;
    if (scheduled !== undefined) this.runInterruptibly(() => this.request(scheduled));
  }

  private runInterruptibly(attempt: () => void): void {
    if (this.parts.runInterruptibly === undefined) attempt();
    else this.parts.runInterruptibly(attempt);
  }

  private endDelay(): void {
    const { delay, waiters, hasHalted } = this;
    this.delay = undefined;
    this.waiters = [];
    delay?.end(hasHalted);
    for (const onEnd of waiters) onEnd(hasHalted);
  }
}
