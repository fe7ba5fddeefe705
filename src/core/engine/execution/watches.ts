import { Bytes } from '../../bytes/bytes.ts';
import type { Client } from '../clients/client.ts';
import type { ClientStateOwner } from '../clients/clients.ts';
import { interestBytes } from '../clients/state-bytes.ts';
import type { Database } from '../keyspace/database.ts';
import type { Effects, KeyObserver } from '../keyspace/effects.ts';
import { KeyIndex } from '../keyspace/key-index.ts';

interface Watcher {
  /** By database number and key. */
  readonly watches: Map<string, Watch>;
  hasSeenChange: boolean;
}

interface Watch {
  readonly watcher: Watcher;
  readonly db: Database;
  readonly key: string;
  readonly existed: boolean;
}

/** Knows, for each client that has sent WATCH, whether any of its keys has changed since. */
export class Watches implements KeyObserver, ClientStateOwner {
  private readonly effects: Effects;
  private readonly watchers = new Map<Client, Watcher>();
  private readonly index = new KeyIndex<Watch>();

  constructor(effects: Effects) {
    this.effects = effects;
  }

  get clientCount(): number {
    return this.watchers.size;
  }

  get keyCount(): number {
    return this.index.keyCount;
  }

  keyCountOf(client: Client): number {
    return this.watchers.get(client)?.watches.size ?? 0;
  }

  watch(client: Client, key: Bytes): void {
    const { db } = client;
    const watcher = this.watchers.get(client) ?? { watches: new Map(), hasSeenChange: false };
    const id = `${db.id}:${key}`;
    if (watcher.watches.has(id)) return;
    const watch = { watcher, db, key: key.toString(), existed: db.find(key) !== undefined };
    client.stateBytes += interestBytes(watch.key);
    watcher.watches.set(id, watch);
    this.watchers.set(client, watcher);
    this.index.add(db.id, watch.key, watch);
    this.effects.setObserving(this, true);
  }

  /** Unlike `hasSeenChange`, it does not look for keys that have expired. */
  knowsOfChange(client: Client): boolean {
    return this.watchers.get(client)?.hasSeenChange ?? false;
  }

  hasSeenChange(client: Client): boolean {
    const watcher = this.watchers.get(client);
    if (watcher === undefined) return false;
    // Expiry is a change even if nothing has removed the key yet.
    for (const { db, key, existed } of watcher.watches.values()) {
      if (db.find(Bytes.from(key)) === undefined && existed) watcher.hasSeenChange = true;
    }
    return watcher.hasSeenChange;
  }

  forget(client: Client): void {
    const watcher = this.watchers.get(client);
    if (watcher === undefined) return;
    for (const watch of watcher.watches.values()) {
      this.index.delete(watch.db.id, watch.key, watch);
      client.stateBytes -= interestBytes(watch.key);
    }
    this.watchers.delete(client);
    this.effects.setObserving(this, !this.index.isEmpty);
  }

  changed(db: number, key: Bytes): void {
    for (const watch of this.index.membersOf(db, key) ?? []) {
      // An expired key that SWAPDB brought in was never there for the watcher, so its removal is no change.
      if (watch.existed || watch.db.keyspace.find(key) !== undefined) watch.watcher.hasSeenChange = true;
    }
  }

  beforeReplacing(db: number, isAffected: (key: Bytes) => boolean): void {
    for (const [key, watches] of this.index.keysIn(db)) {
      for (const watch of watches) watch.watcher.hasSeenChange ||= watch.existed || isAffected(Bytes.from(key));
    }
  }
}
