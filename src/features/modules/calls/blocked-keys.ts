import type { Argv } from '../../../core/bytes/bytes.ts';
import type { Blocking } from '../../../core/engine/execution/blocking.ts';

/**
 * Blocked clients are served until no key is ready. Without a limit, handlers that keep waking clients would hang the
 * server.
 */
const MAX_WAKING_RUNS = 100;

/**
 * The keys that a blocked request waits for. It also counts how often the handler has woken a client and then blocked
 * again.
 */
export class BlockedKeys {
  private readonly blocking: Blocking;
  private readonly keys: ReadonlySet<string>;
  private round = 0;
  private wakesBeforeRun = 0;
  private wakingRuns = 0;

  constructor(blocking: Blocking, keys: Argv) {
    this.blocking = blocking;
    this.keys = new Set(keys.map((key) => key.toString()));
  }

  /** Call this before the handler runs again. */
  beginRun(): void {
    const { round, wakes } = this.blocking;
    if (round !== this.round) this.wakingRuns = 0;
    this.round = round;
    this.wakesBeforeRun = wakes;
  }

  /** Call this when the handler has blocked again. Throws if it names a new key, or has woken clients too often. */
  renew(keys: Argv): void {
    if (!keys.every((key) => this.keys.has(key.toString()))) {
      throw new TypeError("block can name only keys that the request's first wait has named");
    }
    if (this.blocking.wakes !== this.wakesBeforeRun && ++this.wakingRuns === MAX_WAKING_RUNS) {
      throw new RangeError(`it has changed a key that a client waits for and blocked again, ${MAX_WAKING_RUNS} times`);
    }
  }
}
