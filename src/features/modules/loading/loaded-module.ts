import { types } from 'node:util';
import { textToBinary } from '../../../core/bytes/bytes.ts';
import type { Log } from '../../../core/config/log-level.ts';
import type { Client } from '../../../core/engine/clients/client.ts';
import { ReplyError } from '../../../core/resp/reply.ts';
import type { ModuleFacts } from '../../../core/server/info-report.ts';
import type { Cancel } from '../api/index.ts';
import { AllowedFlags, type ModuleCallStack, type ModuleEntryPoint } from '../calls/call-stack.ts';
import { describeThrown, refusalIn } from '../errors.ts';
import type { ModuleType } from '../module-value.ts';
import type { BuiltModule } from './built.ts';

/** Timers, listeners and all else that a module may add to a server. */
const MAX_REGISTRATIONS = 1_000_000;
const UNLOADING: ModuleEntryPoint = { place: 'onUnload', allowedFlags: AllowedFlags.Read };

/** What was asked for. Strings are binary. */
export interface ModuleLoadRequest {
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
  readonly request: ModuleLoadRequest;
  /** Absolute, or empty. */
  readonly file: string;
  readonly callStack: ModuleCallStack;
  phase: 'setup' | 'loaded' | 'unloaded' = 'setup';
  /** What its `setup` returned. */
  state: unknown = undefined;
  /** By the object that the module gave. */
  readonly types: Map<object, ModuleType> = new Map();
  readonly blockedClients: Set<Client> = new Set();
  readonly unloadCallbacks: (() => unknown)[] = [];
  private readonly log: Log;
  private readonly registrations = new Set<Cancel>();

  constructor(built: BuiltModule, request: ModuleLoadRequest, file: string, callStack: ModuleCallStack, log: Log) {
    this.built = built;
    this.name = built.name;
    this.request = request;
    this.file = file;
    this.callStack = callStack;
    this.log = log;
  }

  get facts(): ModuleFacts {
    const { name, built, request } = this;
    return { name, ver: built.version, path: request.path, args: request.args };
  }

  /** `add` puts something into the server, and returns how to take it out. That happens at the latest on unloading. */
  register(add: () => Cancel): Cancel {
    this.requireLoaded();
    if (this.registrations.size === MAX_REGISTRATIONS)
      throw new RangeError(`A module may have ${MAX_REGISTRATIONS} timers and listeners`);
    const remove = add();
    const release = (): void => {
      if (this.registrations.delete(release)) remove();
    };
    this.registrations.add(release);
    return release;
  }

  requireLoaded(): void {
    if (this.phase === 'unloaded') throw new Error(`The module '${this.name}' is no longer loaded`);
  }

  /** Runs code of the module's, and lets through what it throws at once. A later failure is a line in the log. */
  run(entryPoint: ModuleEntryPoint, work: () => unknown): unknown {
    const result = this.callStack.run(entryPoint, work);
    if (types.isPromise(result)) result.catch((thrown) => this.logFailure(entryPoint.place, thrown));
    return result;
  }

  /** Runs code of the module's whose failure is somebody's error reply. It throws only a `ReplyError`. */
  runForReply<Result>(entryPoint: ModuleEntryPoint, work: () => Result): Result {
    try {
      return this.callStack.run(entryPoint, work);
    } catch (thrown) {
      throw this.errorFor(entryPoint.place, thrown);
    }
  }

  /** Runs code of the module's that nobody waits for. A failure, now or later, is a line in the log. */
  runAndLog(entryPoint: ModuleEntryPoint, work: () => unknown): void {
    try {
      this.run(entryPoint, work);
    } catch (thrown) {
      this.logFailure(entryPoint.place, thrown);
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
    for (const callback of this.unloadCallbacks.splice(0).reverse()) this.runAndLog(UNLOADING, callback);
    this.phase = 'unloaded';
    for (const release of [...this.registrations].reverse()) release();
  }
}
