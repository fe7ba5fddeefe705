import type { Argv } from '../resp/bytes.ts';
import type { Keyspace } from '../store/keyspace.ts';
import type { CommandTable } from './command-table.ts';

/** A smaller keyspace stays in the processor's cache by itself. */
const LARGE_KEYSPACE = 8192;
const MAX_KEYS = 256;

/**
 * Brings the keys of several requests into the processor's cache together. Looking a key up in a large keyspace waits
 * for main memory twice; done side by side, the waits of a whole pipeline overlap.
 */
export class Prefetcher {
  private readonly commands: CommandTable;
  private readonly hashes = new Int32Array(MAX_KEYS);

  constructor(commands: CommandTable) {
    this.commands = commands;
  }

  paysFor(keyspace: Keyspace): boolean {
    return keyspace.size >= LARGE_KEYSPACE;
  }

  /** Only a hint: the requests have passed no gate yet, and nothing changes. */
  prefetch(keyspace: Keyspace, requests: readonly Argv[]): void {
    let count = 0;
    for (const argv of requests) {
      const range = this.commands.find(argv)?.info.keyRange;
      if (range === undefined || range[0] === 0) continue;
      const last = range[1] < 0 ? argv.length + range[1] : Math.min(range[1], argv.length - 1);
      for (let index = range[0]; index <= last && count < MAX_KEYS; index += range[2]) {
        this.hashes[count++] = keyspace.hashOf(argv[index]);
      }
    }
    if (count > 1) keyspace.table.prefetch(this.hashes, count);
  }
}
