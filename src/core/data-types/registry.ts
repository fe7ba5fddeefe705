import { isModuleTypeName, RdbType } from '../rdb/format.ts';
import type { Entry } from '../store/entry.ts';
import type { TypeId } from '../store/entry-tags.ts';
import { OBJECT_FORM, TYPE_ID_COUNT } from '../store/entry-tags.ts';
import { StoredObject } from '../store/memory-owner.ts';
import type { DataTypeDescriptor, ValueCodec } from './data-type.ts';

/** Any number of types can share this ID, as those of modules do. Each of their values is a `SelfTypedObject`. */
export const SHARED_TYPE_ID: TypeId = TYPE_ID_COUNT - 1;

/** A value that says which type it has, because its entry is tagged only with `SHARED_TYPE_ID`. */
export abstract class SelfTypedObject extends StoredObject {
  abstract readonly type: DataTypeDescriptor;
}

/** The data types of one server. */
export class DataTypes {
  /** By name in lower case, because the TYPE option of SCAN ignores case. */
  private readonly byName = new Map<string, DataTypeDescriptor>();
  private readonly byId = new Array<DataTypeDescriptor | undefined>(TYPE_ID_COUNT).fill(undefined);
  private readonly byRdbType = new Array<DataTypeDescriptor | undefined>(256).fill(undefined);
  /** By ID, for the types whose code has been loaded. */
  private readonly codecs = new Array<ValueCodec | undefined>(TYPE_ID_COUNT).fill(undefined);

  get all(): DataTypeDescriptor[] {
    return [...this.byName.values()];
  }

  /** Throws if its name, its ID or one of its RDB types is taken. */
  add(type: DataTypeDescriptor): void {
    const { name, id } = type;
    if (this.byName.has(name.toLowerCase())) throw new Error(`the type '${name}' exists already`);
    if (!Number.isInteger(id) || id < 0 || id >= TYPE_ID_COUNT) {
      throw new RangeError(`the ID of the type '${name}' must be from 0 to ${TYPE_ID_COUNT - 1}, not ${id}`);
    }
    if (type.rdbTypes.includes(RdbType.Module) && !isModuleTypeName(name)) {
      throw new Error(`the type '${name}' is saved as a module's, so its name must be nine letters, digits, - or _`);
    }
    refuseIfTaken(type, `the ID ${id}`, this.byId[id]);
    for (const rdbType of type.rdbTypes) refuseIfTaken(type, `the RDB type ${rdbType}`, this.byRdbType[rdbType]);
    this.byName.set(name.toLowerCase(), type);
    this.index(type, type);
  }

  /** No key may have the type any more. */
  remove(type: DataTypeDescriptor): void {
    this.byName.delete(type.name.toLowerCase());
    this.index(type, undefined);
    this.codecs[type.id] = undefined;
  }

  of(entry: Entry): DataTypeDescriptor {
    const type = this.byId[entry.type];
    if (type !== undefined) return type;
    if (entry.form === OBJECT_FORM && entry.object instanceof SelfTypedObject) return entry.object.type;
    throw new Error(`No data type has the ID ${entry.type}`);
  }

  codecOf(entry: Entry): ValueCodec {
    return this.codecs[entry.type] ?? this.codecFor(this.of(entry));
  }

  codecFor(type: DataTypeDescriptor): ValueCodec {
    if (type.id === SHARED_TYPE_ID) return type.loadCodec();
    const codec = this.codecs[type.id] ?? type.loadCodec();
    this.codecs[type.id] = codec;
    return codec;
  }

  /** Undefined for `RdbType.Module`, which many types share. */
  forRdbType(rdbType: number): DataTypeDescriptor | undefined {
    return this.byRdbType[rdbType];
  }

  /** The type that is saved as `RdbType.Module` under exactly this name. */
  forModuleName(name: string): DataTypeDescriptor | undefined {
    const type = this.byName.get(name.toLowerCase());
    return type?.name === name && type.rdbTypes.includes(RdbType.Module) ? type : undefined;
  }

  private index({ id, rdbTypes }: DataTypeDescriptor, type: DataTypeDescriptor | undefined): void {
    if (id !== SHARED_TYPE_ID) this.byId[id] = type;
    for (const rdbType of rdbTypes) if (rdbType !== RdbType.Module) this.byRdbType[rdbType] = type;
  }
}

function refuseIfTaken({ name }: DataTypeDescriptor, what: string, owner: DataTypeDescriptor | undefined): void {
  if (owner !== undefined) throw new Error(`the type '${name}' cannot have ${what}, which '${owner.name}' has`);
}
