import type { Database } from '../../../core/engine/keyspace/database.ts';
import type { ReportFields } from '../../../core/server/info/report.ts';
import type { LoadSteps } from '../../../core/server/loading.ts';
import { FIRST_FORM } from '../../../core/store/entry-tags.ts';
import { Keyspace } from '../../../core/store/keyspace.ts';
import * as onDemand from '../on-demand.ts'; // Loaded on first use.
import type { PersistenceParts } from '../parts.ts';
import type { RdbLoader } from '../rdb/loader.ts';
import type { RdbTarget } from '../rdb-file.ts';

export interface RdbLoadOptions {
  /** Whether the current keys and function libraries are kept. */
  readonly keepsData: boolean;
  /** Whether a key or a library in the file replaces an existing one of the same name. Otherwise that is an error. */
  readonly merges: boolean;
  /** Called when the whole file is read and nothing can fail any more, just before the old keys are replaced. */
  readonly beforeInstalling?: (loader: RdbLoader) => void;
}

/** Reads an RDB's keys into the target, and calls `onDone` if it succeeds. */
export type RdbReader = (target: RdbTarget, onDone: (loader: RdbLoader) => void) => LoadSteps;

/** Loads an RDB file completely or not at all. The keys are read into separate keyspaces, which are then swapped in. */
export class AtomicRdbLoader {
  private readonly parts: PersistenceParts;
  private loadedKeys = 0;
  private expiredKeys = 0;

  constructor(parts: PersistenceParts) {
    this.parts = parts;
  }

  get fields(): ReportFields {
    return { rdb_last_load_keys_expired: this.expiredKeys, rdb_last_load_keys_loaded: this.loadedKeys };
  }

  loadFile(path: string, options: RdbLoadOptions): LoadSteps {
    return this.loadFrom((target, onDone) => onDemand.readRdbFile(this.parts, path, target, onDone), options);
  }

  *loadFrom(read: RdbReader, options: RdbLoadOptions): LoadSteps {
    const { hooks } = this.parts;
    const { store, databases, time } = this.parts.engine;
    const loaded = new Map<Database, Keyspace>();
    const keyspaceOf = (id: number): Keyspace => {
      const keyspace = loaded.get(databases.at(id)) ?? new Keyspace(store);
      loaded.set(databases.at(id), keyspace);
      return keyspace;
    };
    const target: RdbTarget = {
      keyspaceOf,
      dropsExpiredBefore: hooks.keepsExpiredKeys.some() ? undefined : time.now,
      replacesKeys: options.merges,
      // When the data is kept, a live key may have the expired key's name. Don't propagate a deletion for it.
      onExpired: options.keepsData ? undefined : (db, key) => hooks.droppedExpired.emit(db, key),
    };
    try {
      yield* read(target, (loader) => this.install(loader, loaded, options));
    } finally {
      for (const [db, keyspace] of loaded) if (db.keyspace !== keyspace) store.garbage.add(keyspace, 0);
    }
  }

  private install(loader: RdbLoader, loaded: ReadonlyMap<Database, Keyspace>, options: RdbLoadOptions): void {
    const { engine, libraries, log } = this.parts;
    const { keepsData, merges } = options;
    if (keepsData && !merges) for (const [db, keyspace] of loaded) refuseSharedKeys(db, keyspace);
    const policy = keepsData ? (merges ? 'replace' : 'append') : 'flush';
    libraries.load(loader.libraries, { policy, isUntimed: true });
    options.beforeInstalling?.(loader);
    if (!keepsData) for (const db of engine.databases.inUse) db.flush();
    for (const [db, keyspace] of loaded) {
      if (keepsData) this.merge(db, keyspace);
      else this.replace(db, keyspace);
    }
    this.loadedKeys = loader.loadedKeys;
    this.expiredKeys = loader.expiredKeys;
    const skipped = loader.emptyKeys > 0 ? `, empty keys skipped: ${loader.emptyKeys}` : '';
    log('notice', `The dump had ${this.loadedKeys} live keys and ${this.expiredKeys} expired ones${skipped}`);
  }

  private replace(db: Database, keyspace: Keyspace): void {
    this.parts.engine.effects.beforeReplacing(db.id, (key) => keyspace.find(key) !== undefined);
    db.keyspace.free();
    db.keyspace = keyspace;
  }

  private merge(db: Database, keyspace: Keyspace): void {
    const { effects } = this.parts.engine;
    for (let source = keyspace.randomEntry(); source !== undefined; source = keyspace.randomEntry()) {
      const { key, hash } = source;
      effects.beforeChange(db.id, key);
      db.keyspace.find(key, hash)?.remove();
      db.keyspace.add(key, hash, source.type, FIRST_FORM, source.length).moveFrom(source);
      effects.changed(db.id, key);
    }
  }
}

function refuseSharedKeys(db: Database, keyspace: Keyspace): void {
  keyspace.forEach(({ key, hash }) => {
    if (db.keyspace.find(key, hash) !== undefined) throw new Error(`a key of database ${db.id} is there already`);
  });
}
