import type { Bytes } from '../../core/bytes/bytes.ts';
import type { Entry } from '../../core/store/entry.ts';
import { TYPE_NAMES, ValueType } from '../../core/store/entry-tags.ts';
import type { FrozenImage } from '../../core/store/frozen/frozen-value.ts';
import { StoredObject } from '../../core/store/memory-owner.ts';
import type { SlicedWork } from '../../core/store/sliced-work.ts';
import type { Store } from '../../core/store/store.ts';

/** Of this object and its account. */
const HEAP_BYTES = 160;

/** One piece of a saved value: a signed integer, a double or a string. */
export type ModuleField = bigint | number | Bytes;

/** A module's data type, as the store and the files see it. A method that fails throws a `ReplyError`. */
export interface ModuleType {
  readonly name: string;
  readonly version: number;
  save(data: unknown): ModuleField[];
  load(fields: readonly ModuleField[], version: number): unknown;
  copy(data: unknown): unknown;
  size(data: unknown): number;
}

/** A value of a module's type. It lives on the JavaScript heap, and counts for as much as its type says. */
export class ModuleValue extends StoredObject {
  readonly encoding = 'raw';
  readonly pieceCount = 1;
  readonly type: ModuleType;
  data: unknown;
  private dataBytes = 0;

  /** `bytes` is asked of the type beforehand, because that may fail. */
  constructor(store: Store, type: ModuleType, data: unknown, bytes: number) {
    super(store, HEAP_BYTES);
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
    return new ModuleValue(this.account.store, this.type, this.type.copy(this.data), this.dataBytes);
  }

  freeze(): FrozenModuleValue {
    return new FrozenModuleValue(this.type, this.save());
  }

  *compact(): SlicedWork {
    // It has no blocks in the arena.
  }

  protected *releaseBlocks(): SlicedWork {
    this.data = undefined;
    yield;
  }
}

/** A module changes its values where we cannot see it, so freezing one saves all of it at once. */
export class FrozenModuleValue implements FrozenImage {
  readonly type: typeof ValueType.Module = ValueType.Module;
  readonly moduleType: ModuleType;
  fields: readonly ModuleField[];

  constructor(moduleType: ModuleType, fields: readonly ModuleField[]) {
    this.moduleType = moduleType;
    this.fields = fields;
  }

  release(): void {
    this.fields = [];
  }
}

export function moduleValueIn(entry: Entry): ModuleValue | undefined {
  const object = entry.type === ValueType.Module ? entry.object : undefined;
  return object instanceof ModuleValue ? object : undefined;
}

/** What TYPE answers. */
export function typeNameOf(entry: Entry): string {
  return moduleValueIn(entry)?.type.name ?? TYPE_NAMES[entry.type];
}
