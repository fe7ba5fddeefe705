import { type Argv, Bytes } from '../../bytes/bytes.ts';
import { toInt64 } from '../../numbers/integer.ts';
import type { Keyspace } from '../../store/keyspace.ts';
import type { CommandInfo } from '../commands/command-info.ts';
import type { CommandTable } from '../commands/command-table.ts';

/** A smaller keyspace stays in the processor's cache by itself. */
const LARGE_KEYSPACE = 8192;
const MAX_KEYS = 256;
/** A batch with a single key suggests a client that does not pipeline, so looking ahead stops for this many requests. */
const REQUESTS_AT_REST = 64;

/**
 * Brings the keys of several requests into the processor's cache together. Looking a key up in a large keyspace waits
 * for main memory twice; done side by side, the waits of a whole pipeline overlap.
 */
export class Prefetcher {
  private readonly commands: CommandTable;
  private readonly hashes = new Int32Array(MAX_KEYS);
  private restingFor = 0;

  constructor(commands: CommandTable) {
    this.commands = commands;
  }

  /** Whether prefetching is worth its cost now. Ask before each request, or each batch. */
  paysFor(keyspace: Keyspace): boolean {
    if (this.restingFor === 0) return keyspace.size >= LARGE_KEYSPACE;
    this.restingFor--;
    return false;
  }

  /** The requests have not passed the gates yet, so this changes no data. Each key only remembers its hash. */
  prefetch(keyspace: Keyspace, requests: readonly Argv[]): void {
    if (requests.length === 0) return;
    let count = 0;
    let previous = Bytes.EMPTY;
    for (const argv of requests) {
      const info = this.commands.find(argv)?.info;
      const range = info?.keyRange[0] === 0 ? countedRange(info, argv) : info?.keyRange;
      if (range === undefined) continue;
      const last = range[1] < 0 ? argv.length + range[1] : Math.min(range[1], argv.length - 1);
      for (let index = range[0]; index <= last && count < MAX_KEYS; index += range[2]) {
        const key = argv[index];
        if (count === 1 && key.equals(previous)) continue;
        key.keyHash = keyspace.hashOf(key);
        this.hashes[count++] = key.keyHash;
        previous = key;
      }
    }
    if (count > 1) keyspace.table.prefetch(this.hashes, count);
    else this.restingFor = REQUESTS_AT_REST;
  }
}

/** The keys of a request that says how many it has, as EVAL does. */
function countedRange({ keySpecs }: CommandInfo, argv: Argv): CommandInfo['keyRange'] | undefined {
  if (keySpecs.length === 0) return undefined;
  const { beginSearch, findKeys } = keySpecs[0];
  if (beginSearch.type !== 'index' || findKeys.type !== 'keynum') return undefined;
  const countAt = beginSearch.index + findKeys.keynumidx;
  const count = countAt < argv.length ? toInt64(argv[countAt]) : undefined;
  if (typeof count !== 'number' || count <= 0) return undefined;
  const first = beginSearch.index + findKeys.firstkey;
  return [first, first + (count - 1) * findKeys.keystep, findKeys.keystep];
}
