import { Hook } from '../events/hook.ts';
import { Arena } from './arena/arena.ts';
import type { HeapGuard } from './heap/heap-guard.ts';
import type { Random } from './random.ts';
import { Hasher } from './table/hasher.ts';

/** The lower half of the `Store`: the memory, and what accounts and hash tables need. It knows nothing of values. */
export class MemoryPool {
  readonly arena: Arena;
  readonly hasher: Hasher;
  readonly heap: HeapGuard;
  readonly random: Random;
  /** Bytes held outside the arena, in hash tables and JavaScript objects. Accounts keep it up to date. */
  indexBytes = 0;
  /** The total of all bytes outside the arena that were ever given up. They stay resident until V8 collects them. */
  abandonedBytes = 0;
  /** While this is false, a hash table resizes only when it is nearly full. */
  resizesTables = true;
  /** Whether so many more bytes would stay within `maxmemory`. A table asks before it grows, unless it has to grow. */
  readonly hasRoomFor: Hook<[bytes: number], boolean> = new Hook();

  constructor(random: Random, poisons: boolean, heap: HeapGuard) {
    this.heap = heap;
    this.arena = new Arena(poisons);
    this.hasher = new Hasher(random);
    this.random = random;
  }
}
