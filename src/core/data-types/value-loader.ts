import { Bytes } from '../bytes/bytes.ts';
import type { Settings } from '../config/settings.ts';
import { bad } from '../rdb/errors.ts';
import { RdbType, rdbTypeName } from '../rdb/format.ts';
import type { RdbInput, RdbReading } from '../rdb/input.ts';
import { parseModuleTypeId, refuseModuleData } from '../rdb/module-format.ts';
import { RdbValueReader } from '../rdb/value-reader.ts';
import type { Entry } from '../store/entry.ts';
import { FIRST_FORM } from '../store/entry-tags.ts';
import { Keyspace } from '../store/keyspace.ts';
import type { Store } from '../store/store.ts';
import type { DataTypeDescriptor, EntryRecipe } from './data-type.ts';
import type { DataTypes } from './registry.ts';

/** Has each value of an RDB read by its data type. It is built in a private keyspace, so no client sees it unfinished. */
export class ValueLoader {
  private readonly reader: RdbValueReader;
  private readonly dataTypes: DataTypes;
  private readonly scratch: Keyspace;
  private readonly keyHash: number;

  constructor(input: RdbInput, dataTypes: DataTypes, store: Store, settings: Readonly<Settings>) {
    this.reader = new RdbValueReader(input, settings, store.hasher);
    this.dataTypes = dataTypes;
    this.scratch = new Keyspace(store);
    this.keyHash = this.scratch.hashOf(Bytes.EMPTY);
  }

  /** The caller must move or remove the entry before it loads another. An empty collection gives no entry. */
  *load(rdbType: number): RdbReading<Entry | undefined> {
    const { reader, dataTypes } = this;
    const isModule = rdbType === RdbType.Module || rdbType === RdbType.ModulePreGa;
    const [type, moduleVersion] = isModule
      ? yield* this.readModuleType(rdbType)
      : [dataTypes.forRdbType(rdbType) ?? refuseRdbType(rdbType), 0];
    const entry = this.scratch.add(Bytes.EMPTY, this.keyHash, type.id, FIRST_FORM, 0);
    if (yield* dataTypes.codecFor(type).load(reader, entry, rdbType, moduleVersion)) return entry;
    entry.remove();
    return undefined;
  }

  /** Tries the type's fast path for small values. If it returns undefined, it has read nothing. */
  loadCompact(type: DataTypeDescriptor, rdbType: number): EntryRecipe | undefined {
    const { reader } = this;
    const { offset } = reader.input;
    const recipe = this.dataTypes.codecFor(type).loadCompact?.(reader, rdbType);
    if (recipe === undefined) reader.input.backTo(offset);
    return recipe;
  }

  /** Frees a value that was left unfinished or was not taken. */
  close(): void {
    if (!this.scratch.isDead) this.scratch.store.garbage.add(this.scratch, 0);
  }

  private *readModuleType(rdbType: number): RdbReading<[type: DataTypeDescriptor, version: number]> {
    const { input } = this.reader;
    const id = yield* input.once(() => input.unsigned());
    const { name, version } = parseModuleTypeId(id);
    const type = rdbType === RdbType.Module ? this.dataTypes.forModuleName(name) : undefined;
    return [type ?? refuseModuleData(id), version];
  }
}

function refuseRdbType(rdbType: number): never {
  const name = rdbTypeName(rdbType);
  if (name === undefined) bad(`unknown value type ${rdbType}`);
  return bad(`it holds a value of RDB type ${rdbType} (${name}), and this server was built without that data type`);
}
