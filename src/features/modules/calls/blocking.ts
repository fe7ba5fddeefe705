import type { Client } from '../../../core/engine/clients/client.ts';
import type { Engine } from '../../../core/engine/engine.ts';
import { type Reply, ReplyError } from '../../../core/resp/reply.ts';
import { isModuleClient } from '../clients.ts';
import type { CommandResultEvents } from '../events/command-results.ts';
import type { LoadedModule } from '../loading/loaded-module.ts';
import { BlockedKeys } from './blocked-keys.ts';
import { abandon, type BlockOnKeys, type HandlerRequest } from './context.ts';

const UNBLOCKED = new ReplyError('UNBLOCKED client unblocked via CLIENT UNBLOCK');

export function refuseBlocking(client: Client): ReplyError {
  const place = isModuleClient(client) ? 'a module' : client.isScript ? 'Lua script' : 'transaction';
  return new ReplyError(`ERR Blocking module command called from ${place}`);
}

/** Blocks clients for module commands, until a key changes or a promise settles. */
export class ModuleBlocking {
  private readonly engine: Engine;
  private readonly results: CommandResultEvents;
  private readonly blockedKeys = new Map<Client, BlockedKeys>();

  constructor(engine: Engine, results: CommandResultEvents) {
    this.engine = engine;
    this.results = results;
  }

  /** Call this before a handler runs, whether for the first time or because a key has changed. */
  beginRun(client: Client): void {
    this.blockedKeys.get(client)?.beginRun();
  }

  blockOnKeys(module: LoadedModule, client: Client, { keys, timeoutMs }: BlockOnKeys, timedOut: Reply): Reply {
    const blocked = this.blockedKeys.get(client);
    if (blocked === undefined) this.blockedKeys.set(client, new BlockedKeys(this.engine.blocking, keys));
    else blocked.renew(keys);
    const onEnd = (): void => {
      module.blockedClients.delete(client);
      this.blockedKeys.delete(client);
    };
    module.blockedClients.add(client);
    return this.engine.blocking.wait(client, { keys, timeoutMs, timedOut, wakesWhenGone: true, onEnd });
  }

  /**
   * Blocks the client until `promise` resolves; it must never reject. The whole wait counts as the command's duration.
   */
  blockOnPromise(module: LoadedModule, client: Client, promise: Promise<Reply>, request: HandlerRequest): Reply {
    const { blocking, time } = this.engine;
    const startedAt = time.clock.monotonic();
    let outcome: { readonly reply: Reply } | undefined;
    const onEnd = (): void => {
      module.blockedClients.delete(client);
      if (outcome === undefined) abandon(request);
    };
    void promise.then((reply) => {
      this.engine.unit.run(() => {
        // The handler's last writes are a separate unit of work, and must be propagated before the reply is sent.
        this.engine.unit.next();
        if (request.isAbandoned) return;
        const milliseconds = time.clock.monotonic() - startedAt;
        outcome = { reply };
        client.uncountedMilliseconds += milliseconds;
        this.results.addTime(client, milliseconds);
        blocking.unblock(client, false);
      });
    });
    // End any earlier wait for a key, but keep the time that the command has used so far.
    const { uncountedMilliseconds } = client;
    blocking.forget(client);
    client.uncountedMilliseconds = uncountedMilliseconds;
    module.blockedClients.add(client);
    const replyAtEnd = (): Reply => (outcome === undefined ? UNBLOCKED : outcome.reply);
    return blocking.wait<Reply>(client, { keys: [], timeoutMs: 0, timedOut: UNBLOCKED, replyAtEnd, onEnd });
  }
}
