import { textToBinary } from '../../../core/bytes/bytes.ts';
import type { Log } from '../../../core/config/log-level.ts';
import type { Client } from '../../../core/engine/clients/client.ts';
import { ReplyError } from '../../../core/resp/reply.ts';
import type { ModuleFacts } from '../../../core/server/info/report.ts';
import { isPromise } from '../../../core/text/value-kinds.ts';
import type { Cancel } from '../api/index.ts';
import { AllowedFlags, type ModuleCallStack, type ModuleEntryPoint } from '../calls/call-stack.ts';
import { describeThrown, refusalIn } from '../errors.ts';
import type { ModuleType } from '../module-value.ts';
import type { BuiltModule } from './built.ts';

/** The limit on the timers, listeners and other things that one module adds to a server. */
const MAX_REGISTRATIONS = 1_000_000;
const UNLOADING: ModuleEntryPoint = { place: 'onUnload', allowedFlags: AllowedFlags.Read };

/** A request to load a module, from `loadmodule`, MODULE LOAD or an embedding program. Strings are binary. */
export interface ModuleLoadRequest {
  /** The path as it was given. It is empty if `module` is set. */
  readonly path: string;
  readonly args: readonly string[];
  /** Values for the module's directives. They override those in the server's configuration. */
  readonly config?: readonly (readonly [name: string, value: string])[];
  /** A module object to use instead of a file. */
  readonly module?: unknown;
  /** Whether the `loadmodule` line is in an included file, which CONFIG REWRITE does not change. */
  readonly isIncluded?: boolean;
}

/**
 * One module in one server. It records what the module has added to the server, and makes the calls into the module's
 * code.
 */
export class LoadedModule {
  readonly built: BuiltModule;
  readonly name: string;
  readonly request: ModuleLoadRequest;
  /** The absolute path of the module's file, or empty if it has none. */
  readonly file: string;
  readonly callStack: ModuleCallStack;
  phase: 'setup' | 'loaded' | 'unloaded' = 'setup';
  /** What the module's `setup` returned. */
  state: unknown = undefined;
  /** The module's data types, keyed by the object that it passed to `addType`. */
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

  /**
   * `add` adds something to the server and returns a function that removes it. Unloading the module calls that
   * function, unless the returned one was called first.
   */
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

  /** Runs module code. A synchronous exception goes to the caller, and a rejected promise is logged. */
  run(entryPoint: ModuleEntryPoint, work: () => unknown): unknown {
    const result = this.callStack.run(entryPoint, work);
    if (isPromise(result)) result.catch((thrown) => this.logFailure(entryPoint.place, thrown));
    return result;
  }

  /** Runs module code for a request. Any exception is rethrown as a `ReplyError`. */
  runForReply<Result>(entryPoint: ModuleEntryPoint, work: () => Result): Result {
    try {
      return this.callStack.run(entryPoint, work);
    } catch (thrown) {
      throw this.errorFor(entryPoint.place, thrown);
    }
  }

  /** Runs module code that no request waits for. An exception or a rejected promise is logged. */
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
