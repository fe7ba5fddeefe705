import type { Client } from '../../core/engine/clients/client.ts';
import { interestBytes } from '../../core/engine/clients/state-bytes.ts';

interface BcastPrefix {
  readonly text: string;
  readonly listeners: Set<Client>;
}

/** The changed keys. Each maps to the client that changed it, or to undefined unless exactly one client did. */
type Changes = Map<string, Client | undefined>;

/**
 * The prefixes that clients track in BCAST mode, and the changes that have not been sent yet. All strings are binary.
 */
export class BcastPrefixes {
  pendingCount = 0;
  private readonly prefixes = new Map<string, BcastPrefix>();
  /** How many prefixes have each length. A changed key is looked up once per length, not once per prefix. */
  private readonly lengths = new Map<number, number>();
  private readonly byClient = new Map<Client, Set<string>>();
  private pending = new Map<BcastPrefix, Changes>();

  get prefixCount(): number {
    return this.prefixes.size;
  }

  /** The client's prefixes, in byte order. */
  prefixesOf(client: Client): string[] {
    return [...(this.byClient.get(client) ?? [])].sort();
  }

  listen(client: Client, text: string): void {
    const own = this.byClient.get(client) ?? new Set();
    if (own.has(text)) return;
    this.byClient.set(client, own.add(text));
    client.stateBytes += interestBytes(text);
    const prefix = this.prefixes.get(text) ?? { text, listeners: new Set() };
    if (prefix.listeners.size === 0) this.countLength(text, 1);
    this.prefixes.set(text, prefix);
    prefix.listeners.add(client);
  }

  forget(client: Client): void {
    for (const text of this.byClient.get(client) ?? []) {
      client.stateBytes -= interestBytes(text);
      const listeners = this.prefixes.get(text)?.listeners;
      listeners?.delete(client);
      if (listeners?.size !== 0) continue;
      this.prefixes.delete(text);
      this.countLength(text, -1);
    }
    this.byClient.delete(client);
  }

  note(key: string, writer: Client | undefined): void {
    for (const length of this.lengths.keys()) {
      const prefix = length <= key.length ? this.prefixes.get(key.slice(0, length)) : undefined;
      if (prefix === undefined) continue;
      const changes: Changes = this.pending.get(prefix) ?? new Map();
      if (!changes.has(key)) this.pendingCount++;
      // A NOLOOP client must still be told of a key that another client has changed too.
      changes.set(key, changes.has(key) && changes.get(key) !== writer ? undefined : writer);
      this.pending.set(prefix, changes);
    }
  }

  /** Sends each client the changed keys for each of its prefixes, in byte order. */
  deliver(send: (listener: Client, keys: readonly string[]) => void): void {
    const pending = [...this.pending].sort(([left], [right]) => (left.text < right.text ? -1 : 1));
    this.pending = new Map();
    this.pendingCount = 0;
    for (const [{ listeners }, changes] of pending) {
      const all = [...changes.keys()].sort();
      for (const listener of listeners) {
        const keys = listener.modes?.tracking?.isNoLoop ? all.filter((key) => changes.get(key) !== listener) : all;
        if (keys.length > 0) send(listener, keys);
      }
    }
  }

  private countLength({ length }: string, change: number): void {
    const count = (this.lengths.get(length) ?? 0) + change;
    if (count > 0) this.lengths.set(length, count);
    else this.lengths.delete(length);
  }
}
