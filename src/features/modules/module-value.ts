import type { DataTypeDescriptor } from '../../core/data-types/data-type.ts';
import { SelfTypedObject, SHARED_TYPE_ID } from '../../core/data-types/registry.ts';
import type { ModuleField } from '../../core/rdb/module-format.ts';
import type { Entry } from '../../core/store/entry.ts';
import type { MemoryPool } from '../../core/store/memory-pool.ts';
import type { SlicedWork } from '../../core/store/sliced-work.ts';

/** Of this object and its account. */
const HEAP_BYTES = 160;

/** A module's data type, with the module's own functions. A method that fails throws a `ReplyError`. */
export interface ModuleType extends DataTypeDescriptor {
  readonly version: number;
  save(data: unknown): ModuleField[];
  load(fields: readonly ModuleField[], version: number): unknown;
  copy(data: unknown): unknown;
  size(data: unknown): number;
}

/** A value of a module's type. It lives on the JavaScript heap, and counts for as much as its type says. */
export class ModuleValue extends SelfTypedObject {
  readonly pieceCount = 1;
  readonly type: ModuleType;
  data: unknown;
  private dataBytes = 0;

  /** `bytes` is asked of the type beforehand, because that may fail. */
  constructor(pool: MemoryPool, type: ModuleType, data: unknown, bytes: number) {
    super(pool, HEAP_BYTES);
    this.type = type;
    this.replace(data, bytes);
  }

  replace(data: unknown, bytes: number): void {
    this.data = data;
    this.account.charge(bytes - this.dataBytes);
    this.dataBytes = bytes;
  }

  save(): ModuleField[] {
    return this.type.save(this.data);
  }

  clone(): ModuleValue {
    return new ModuleValue(this.account.pool, this.type, this.type.copy(this.data), this.dataBytes);
  }

  *compact(): SlicedWork {
    // It has no blocks in the arena.
  }

  protected *releaseBlocks(): SlicedWork {
    this.data = undefined;
    yield;
  }
}

export function moduleValueIn(entry: Entry): ModuleValue | undefined {
  const object = entry.type === SHARED_TYPE_ID ? entry.object : undefined;
  return object instanceof ModuleValue ? object : undefined;
}
