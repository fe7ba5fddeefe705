import { Arena } from './arena.ts';
import { Hasher } from './hasher.ts';
import type { Random } from './random.ts';

/** A value too large or too structured for one block. It keeps its elements in the arena all the same. */
export interface StoredObject {
  /** What OBJECT ENCODING reports. */
  readonly encoding: string;
  /** An independent copy, for COPY. */
  clone(): StoredObject;
  /** Gives back all of its memory. */
  free(): void;
}

/** What all of one server's keyspaces and collections share. */
export class Store {
  readonly arena: Arena;
  readonly hasher: Hasher;
  readonly random: Random;
  /** Bytes held in typed arrays beside the arena, such as hash tables. Their owners keep it current. */
  indexBytes = 0;
  /** From this length on, an element of a long list has a chunk to itself. Zero: when no chunk could hold it. */
  solitaryElementBytes = 0;
  private readonly objects: (StoredObject | undefined)[] = [];
  private readonly unusedHandles: number[] = [];

  constructor(random: Random, poisons = false) {
    this.arena = new Arena(poisons);
    this.hasher = new Hasher(random);
    this.random = random;
  }

  get usedBytes(): number {
    return this.arena.usedBytes + this.indexBytes;
  }

  /** Returns the number by which a block can refer to the object. */
  register(object: StoredObject): number {
    const handle = this.unusedHandles.pop() ?? this.objects.length;
    this.objects[handle] = object;
    return handle;
  }

  objectAt(handle: number): StoredObject {
    const object = this.objects[handle];
    if (object === undefined) throw new Error(`No stored object has the handle ${handle}`);
    return object;
  }

  freeObject(handle: number): void {
    this.objectAt(handle).free();
    this.objects[handle] = undefined;
    this.unusedHandles.push(handle);
  }
}
