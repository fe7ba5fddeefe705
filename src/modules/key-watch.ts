import type { KeyObserver } from '../engine/effects.ts';
import type { Argv, Bytes } from '../resp/bytes.ts';

/** Waiting clients are served until no key is left changed, so one that always wakes itself would hold the server. */
const MAX_SELF_WAKES = 100;

/** The keys that a blocked request waits for. It observes while the handler runs again, to see if that changes them. */
export class KeyWatch implements KeyObserver {
  private readonly db: number;
  private readonly keys: ReadonlySet<string>;
  private hasWokenItself = false;
  private selfWakes = 0;

  constructor(db: number, keys: Argv) {
    this.db = db;
    this.keys = new Set(keys.map((key) => key.toString()));
  }

  changed(db: number, key: Bytes): void {
    if (db === this.db && this.keys.has(key.toString())) this.hasWokenItself = true;
  }

  /** The handler has blocked again. Throws if the wait cannot go on. */
  renew(keys: Argv): void {
    if (!keys.every((key) => this.keys.has(key.toString()))) {
      throw new TypeError("block can name only keys that the request's first wait has named");
    }
    this.selfWakes = this.hasWokenItself ? this.selfWakes + 1 : 0;
    this.hasWokenItself = false;
    if (this.selfWakes === MAX_SELF_WAKES) {
      throw new RangeError(
        `it has changed a key that it waits for and blocked again, ${MAX_SELF_WAKES} times in a row`,
      );
    }
  }
}
