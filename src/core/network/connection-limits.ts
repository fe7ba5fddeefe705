import type { Settings } from '../config/settings.ts';
import type { OutputLimit } from '../config/syntax/output-limits.ts';
import type { Client } from '../engine/clients/client.ts';
import type { Engine } from '../engine/engine.ts';

/**
 * A client with this many bytes of unread replies is not served until it has caught up. Its requests are still read, up
 * to `client-query-buffer-limit`. Otherwise a client that sends its whole pipeline before it reads would wait for ever.
 */
const BACKLOG_BYTES = 64 * 1024 * 1024;
/** The most unserved input, and the most unsent output, of a client that has yet to log in. */
const UNAUTHENTICATED_BYTES = 1024 * 1024;

/** Checks a client against the limits on its input, its output and its idle time. */
export class ConnectionLimits {
  private readonly engine: Engine;
  private readonly settings: Readonly<Settings>;
  /** Monotonic times. */
  private readonly overSoftLimitSince = new WeakMap<Client, number>();

  constructor(engine: Engine, settings: Readonly<Settings>) {
    this.engine = engine;
    this.settings = settings;
  }

  isOverInput(client: Client, heldBytes: number): boolean {
    const bytes = heldBytes + this.engine.transactions.queuedBytes(client);
    return bytes > this.settings['client-query-buffer-limit'] || this.isOverLoginLimit(client, bytes);
  }

  isOverOutput(client: Client, unsentBytes: number): boolean {
    const { hard, soft, softSeconds } = this.outputLimitOf(client);
    if ((hard > 0 && unsentBytes >= hard) || this.isOverLoginLimit(client, unsentBytes)) return true;
    if (soft === 0 || unsentBytes < soft) {
      this.overSoftLimitSince.delete(client);
      return false;
    }
    const now = this.engine.time.tickedAt;
    const since = this.overSoftLimitSince.get(client) ?? now;
    this.overSoftLimitSince.set(client, since);
    return now - since > softSeconds * 1000;
  }

  /** Whether to stop serving the client for now. Not if it has an output limit, which it could then never reach. */
  holdsBack(client: Client, unsentBytes: number): boolean {
    if (unsentBytes < BACKLOG_BYTES) return false;
    const { hard, soft } = this.outputLimitOf(client);
    return hard === 0 && soft === 0;
  }

  isIdleTooLong(client: Client, idleMs: number): boolean {
    const { timeout } = this.settings;
    return (
      timeout > 0 && idleMs > timeout * 1000 && client.type === 'normal' && !(client.isWaiting || client.isMonitor)
    );
  }

  /** A replica's hard limit is at least the backlog's size, because a partial sync may send it the whole backlog. */
  private outputLimitOf({ type }: Client): OutputLimit {
    const limit = this.settings['client-output-buffer-limit'][type === 'master' ? 'normal' : type];
    if (type !== 'replica' || limit.hard === 0) return limit;
    return { ...limit, hard: Math.max(limit.hard, this.settings['repl-backlog-size']) };
  }

  private isOverLoginLimit(client: Client, bytes: number): boolean {
    return bytes > UNAUTHENTICATED_BYTES && this.engine.clients.mustLogIn(client);
  }
}
