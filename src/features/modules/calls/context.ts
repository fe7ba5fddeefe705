import type { Argv } from '../../../core/bytes/bytes.ts';
import type { Client } from '../../../core/engine/clients/client.ts';
import type { Blocked, BlockOptions, ClientInfo, CommandContext, Context, Database, Redis } from '../api/index.ts';
import { requireMilliseconds } from '../checks.ts';
import { clientInfo } from '../clients.ts';
import { ModuleKeys } from './keys.ts';
import { directClient, toWords } from './redis.ts';
import type { ContextState, ServerAccess } from './server-access.ts';

/**
 * The module API's `Context`. Its members are getters, so a handler that destructures it pays only for what it uses.
 */
export class ModuleContext implements Context {
  readonly #access: ServerAccess;
  readonly #state: ContextState;

  constructor(access: ServerAccess, state: ContextState) {
    this.#access = access;
    this.#state = state;
  }

  get redis(): Redis {
    const [access, state] = [this.#access, this.#state];
    return directClient((argv) => access.perform(state, (client) => access.call(state, client, argv)));
  }

  get db(): Database {
    return new ModuleKeys(this.#access, this.#state);
  }

  get now(): number {
    return this.#access.now;
  }

  get mayWrite(): boolean {
    return this.#access.mayWrite(this.#state);
  }
}

/** The state of the request that a handler is serving. */
export interface HandlerRequest {
  /** The connected client, even if the command was called by a script or another module. */
  readonly origin: Client;
  readonly mayBlock: boolean;
  /** Created when the handler first reads `signal`. */
  aborter: AbortController | undefined;
  isAbandoned: boolean;
}

/** Records that no client waits for the handler's promise any more, and aborts the handler's signal. */
export function abandon(request: HandlerRequest): void {
  request.isAbandoned = true;
  // Abort later, because the signal's listeners must not run in the middle of the server's code.
  void Promise.resolve().then(() => request.aborter?.abort());
}

export class HandlerContext extends ModuleContext implements CommandContext {
  readonly #request: HandlerRequest;

  constructor(access: ServerAccess, state: ContextState, request: HandlerRequest) {
    super(access, state);
    this.#request = request;
  }

  get client(): ClientInfo {
    return clientInfo(this.#request.origin);
  }

  get mayBlock(): boolean {
    return this.#request.mayBlock;
  }

  get signal(): AbortSignal {
    if (this.#request.isAbandoned) return AbortSignal.abort();
    this.#request.aborter ??= new AbortController();
    return this.#request.aborter.signal;
  }

  block<Result>(options: BlockOptions<Result>): Blocked<Result> {
    return new BlockOnKeys(options);
  }
}

/** What `block` returns: a request to run the handler again when one of the keys changes. */
export class BlockOnKeys<Result = unknown> implements Blocked<Result> {
  readonly '~blocked': Result;
  readonly keys: Argv;
  readonly timeoutMs: number;

  constructor({ keys, timeoutMs = 0, timedOut }: BlockOptions<Result>) {
    requireMilliseconds('timeoutMs', timeoutMs);
    if (!Array.isArray(keys)) throw new TypeError('block needs an array of keys');
    this['~blocked'] = timedOut;
    this.keys = keys.length === 0 ? [] : toWords(keys);
    this.timeoutMs = timeoutMs;
  }
}
