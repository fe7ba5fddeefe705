import type { Bytes } from '../../core/bytes/bytes.ts';
import type { Log } from '../../core/config/log-level.ts';
import type { Settings } from '../../core/config/settings.ts';
import type { Engine } from '../../core/engine/engine.ts';
import { Hook } from '../../core/events/hook.ts';
import type { Platform } from '../../core/platform/platform.ts';
import type { ServerTimers } from '../../core/server/background/timers.ts';
import type { LibraryLoadOptions } from '../scripting/function-libraries.ts';
import type { Disk } from './disk/disk.ts';

/** The hooks by which other features take part in saving and loading an RDB file. */
export class RdbHooks {
  /** Whether a load keeps expired keys, as a replica does until its primary deletes them. */
  readonly keepsExpiredKeys: Hook<[], boolean> = new Hook();
  /** Supplies aux fields for the header of a file that is being started. */
  readonly auxFields: Hook<[], Readonly<Record<string, string | number>>> = new Hook();
  /** A load has dropped an expired key. */
  readonly droppedExpired: Hook<[db: number, key: Bytes]> = new Hook();
  /** These two are emitted before and after the RDB file is loaded at start. */
  readonly beforeFirstLoad: Hook = new Hook();
  readonly afterFirstLoad: Hook<[aux: ReadonlyMap<string, string>]> = new Hook();

  collectAuxFields(): Readonly<Record<string, string | number>> {
    return Object.fromEntries(this.auxFields.collect().flatMap((fields) => Object.entries(fields)));
  }
}

/** The libraries of FUNCTION LOAD, which are saved with the keys. */
export interface SavedLibraries {
  readonly all: readonly { readonly source: Bytes }[];
  /** Loads all of the sources, or throws and changes nothing. */
  load(sources: readonly Bytes[], options: LibraryLoadOptions): unknown;
  flush(): void;
}

/** For a server without scripting. It refuses a file that has libraries, since the next save would lose them. */
export const NO_LIBRARIES: SavedLibraries = {
  all: [],
  load(sources) {
    if (sources.length > 0) throw new Error('it has functions, and this server has no scripting');
  },
  flush: () => undefined,
};

/** What saving and loading need of a server. */
export interface PersistenceParts {
  readonly platform: Platform;
  readonly engine: Engine;
  readonly libraries: SavedLibraries;
  readonly settings: Readonly<Settings>;
  readonly log: Log;
  readonly timers: ServerTimers;
  readonly disk: Disk;
  readonly hooks: RdbHooks;
}
