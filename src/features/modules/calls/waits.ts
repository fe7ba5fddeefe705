import type { Client } from '../../../core/engine/clients/client.ts';
import type { Engine } from '../../../core/engine/engine.ts';
import { type Reply, ReplyError } from '../../../core/resp/reply.ts';
import type { ResultEvents } from '../events/results.ts';
import type { LoadedModule } from '../loading/loaded-module.ts';
import { abandon, type KeyWait, type Request } from './context.ts';
import { isModuleClient } from './gateway.ts';
import { KeyWatch } from './key-watch.ts';

const UNBLOCKED = new ReplyError('UNBLOCKED client unblocked via CLIENT UNBLOCK');

export function refuseBlocking(client: Client): ReplyError {
  const place = isModuleClient(client) ? 'a module' : client.isScript ? 'Lua script' : 'transaction';
  return new ReplyError(`ERR Blocking module command called from ${place}`);
}

/** Blocks clients for modules. */
export class Waits {
  private readonly engine: Engine;
  private readonly results: ResultEvents;
  private readonly watches = new Map<Client, KeyWatch>();

  constructor(engine: Engine, results: ResultEvents) {
    this.engine = engine;
    this.results = results;
  }

  /** A handler is about to run, for the first time or because a key has changed. */
  beginRun(client: Client): void {
    this.watches.get(client)?.beginRun();
  }

  forKeys(module: LoadedModule, client: Client, { keys, timeoutMs }: KeyWait, timedOut: Reply): Reply {
    const watch = this.watches.get(client);
    if (watch === undefined) this.watches.set(client, new KeyWatch(this.engine.blocking, keys));
    else watch.renew(keys);
    const onEnd = (): void => {
      module.blockedClients.delete(client);
      this.watches.delete(client);
    };
    module.blockedClients.add(client);
    return this.engine.blocking.wait(client, { keys, timeoutMs, timedOut, wakesWhenGone: true, onEnd });
  }

  /** The promise never rejects. All the time until it settles counts as the command's. */
  forPromise(module: LoadedModule, client: Client, promise: Promise<Reply>, request: Request): Reply {
    const { blocking, time } = this.engine;
    const startedAt = time.clock.monotonic();
    let outcome: { readonly reply: Reply } | undefined;
    const onEnd = (): void => {
      module.blockedClients.delete(client);
      if (outcome === undefined) abandon(request);
    };
    void promise.then((reply) => {
      this.engine.unit.run(() => {
        // The handler's last writes are a unit of their own, and must be propagated before the reply.
        this.engine.unit.next();
        if (request.isAbandoned) return;
        const milliseconds = time.clock.monotonic() - startedAt;
        outcome = { reply };
        client.uncountedMilliseconds += milliseconds;
        this.results.addTime(client, milliseconds);
        blocking.unblock(client, false);
      });
    });
    // It may have waited for a key before.
    const { uncountedMilliseconds } = client;
    blocking.forget(client);
    client.uncountedMilliseconds = uncountedMilliseconds;
    module.blockedClients.add(client);
    const replyAtEnd = (): Reply => (outcome === undefined ? UNBLOCKED : outcome.reply);
    return blocking.wait<Reply>(client, { keys: [], timeoutMs: 0, timedOut: UNBLOCKED, replyAtEnd, onEnd });
  }
}
