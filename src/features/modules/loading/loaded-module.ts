import { types } from 'node:util';
import { textToBinary } from '../../../core/bytes/bytes.ts';
import type { Log } from '../../../core/config/log-level.ts';
import type { Client } from '../../../core/engine/clients/client.ts';
import { ReplyError } from '../../../core/resp/reply.ts';
import type { ModuleFacts } from '../../../core/server/info-report.ts';
import type { ModuleType } from '../../../core/store/module-value.ts';
import type { Cancel } from '../api/index.ts';
import { type Frame, type Frames, Grants } from '../calls/frames.ts';
import { describeThrown, refusalIn } from '../errors.ts';
import type { BuiltModule } from './built.ts';

/** Timers, listeners and all else that a module may add to a server. */
const MAX_HOLDINGS = 1_000_000;
const UNLOADING: Frame = { place: 'onUnload', grants: Grants.Read };

/** What was asked for. Strings are binary. */
export interface LoadOrder {
  /** As it was given, and empty for a module that is no file. */
  readonly path: string;
  readonly args: readonly string[];
  /** Values for its directives, which win over those of the server's configuration. */
  readonly config?: readonly (readonly [name: string, value: string])[];
  /** In place of the file. */
  readonly module?: unknown;
  /** Its line is in a file that CONFIG REWRITE leaves alone. */
  readonly isIncluded?: boolean;
}

/** One module in one server: what it holds there, and the way into its code. */
export class LoadedModule {
  readonly built: BuiltModule;
  readonly name: string;
  readonly order: LoadOrder;
  /** Absolute, or empty. */
  readonly file: string;
  readonly frames: Frames;
  phase: 'setup' | 'loaded' | 'unloaded' = 'setup';
  /** What its `setup` returned. */
  state: unknown = undefined;
  /** By the object that the module gave. */
  readonly types: Map<object, ModuleType> = new Map();
  readonly blockedClients: Set<Client> = new Set();
  readonly unloadCallbacks: (() => unknown)[] = [];
  private readonly log: Log;
  private readonly holdings = new Set<Cancel>();

  constructor(built: BuiltModule, order: LoadOrder, file: string, frames: Frames, log: Log) {
    this.built = built;
    this.name = built.name;
    this.order = order;
    this.file = file;
    this.frames = frames;
    this.log = log;
  }

  get facts(): ModuleFacts {
    const { name, built, order } = this;
    return { name, ver: built.version, path: order.path, args: order.args };
  }

  /** `add` puts something into the server, and returns how to take it out. That happens at the latest on unloading. */
  hold(add: () => Cancel): Cancel {
    this.requireLoaded();
    if (this.holdings.size === MAX_HOLDINGS)
      throw new RangeError(`A module may have ${MAX_HOLDINGS} timers and listeners`);
    const remove = add();
    const release = (): void => {
      if (this.holdings.delete(release)) remove();
    };
    this.holdings.add(release);
    return release;
  }

  requireLoaded(): void {
    if (this.phase === 'unloaded') throw new Error(`The module '${this.name}' is no longer loaded`);
  }

  /** Runs code of the module's, and lets through what it throws at once. A later failure is a line in the log. */
  run(frame: Frame, work: () => unknown): unknown {
    const result = this.frames.run(frame, work);
    if (types.isPromise(result)) result.catch((thrown) => this.logFailure(frame.place, thrown));
    return result;
  }

  /** Runs code of the module's whose failure is somebody's error reply. It throws only a `ReplyError`. */
  answer<Result>(frame: Frame, work: () => Result): Result {
    try {
      return this.frames.run(frame, work);
    } catch (thrown) {
      throw this.errorFor(frame.place, thrown);
    }
  }

  /** Runs code of the module's that nobody waits for. A failure, now or later, is a line in the log. */
  attempt(frame: Frame, work: () => unknown): void {
    try {
      this.run(frame, work);
    } catch (thrown) {
      this.logFailure(frame.place, thrown);
    }
  }

  errorFor(place: string, thrown: unknown): ReplyError {
    const refusal = thrown instanceof ReplyError ? thrown : refusalIn(thrown);
    if (refusal !== undefined) return refusal;
    this.logFailure(place, thrown);
    return new ReplyError(
      textToBinary(`ERR module '${this.name}' failed in ${place}: ${describeThrown(thrown).message}`),
    );
  }

  private logFailure(place: string, thrown: unknown): void {
    this.log('warning', `Module '${this.name}' failed in ${place}: ${describeThrown(thrown).stack}`);
  }

  dispose(): void {
    for (const callback of this.unloadCallbacks.splice(0).reverse()) this.attempt(UNLOADING, callback);
    this.phase = 'unloaded';
    for (const release of [...this.holdings].reverse()) release();
  }
}
