import { Bytes } from '../../core/bytes/bytes.ts';
import type { ValueCodec } from '../../core/data-types/data-type.ts';
import { type DataTypes, SHARED_TYPE_ID } from '../../core/data-types/registry.ts';
import { isModuleTypeName, RdbType } from '../../core/rdb/format.ts';
import type { ModuleField } from '../../core/rdb/module-format.ts';
import { inspect } from '../../core/text/inspect.ts';
import type { DataType } from './api/index.ts';
import type { ModuleEntryPoint } from './calls/call-stack.ts';
import { finished, requireSyncFunction } from './checks.ts';
import { FieldInput, FieldOutput } from './fields.ts';
import type { LoadedModule } from './loading/loaded-module.ts';
import * as codecs from './module-codec.ts'; // Loaded on first use.
import type { ModuleType } from './module-value.ts';

const MAX_VERSION = 1023;
/** What a field is taken to cost beside its bytes. */
const FIELD_BYTES = 16;

export function addType<Data>(module: LoadedModule, dataTypes: DataTypes, given: DataType<Data>): void {
  const type = new GuardedType(module, given);
  module.register(() => {
    dataTypes.add(type);
    module.types.set(given, type);
    return () => dataTypes.remove(type);
  });
}

/** The descriptor of a module's type. It calls the module's functions with no access to the server, and checks their results. */
class GuardedType<Data> implements ModuleType {
  readonly name: string;
  readonly id = SHARED_TYPE_ID;
  readonly rdbTypes = [RdbType.Module];
  readonly version: number;
  private codec: ValueCodec | undefined = undefined;
  private readonly module: LoadedModule;
  private readonly given: DataType<Data>;
  private readonly entryPoints: Readonly<Record<'save' | 'load' | 'copy' | 'size', ModuleEntryPoint>>;

  constructor(module: LoadedModule, given: DataType<Data>) {
    const { name, version = 0 } = given;
    if (typeof name !== 'string' || !isModuleTypeName(name)) {
      throw new TypeError(`a type's name must be exactly nine letters, digits, '-' or '_', not ${inspect(name)}`);
    }
    if (!Number.isInteger(version) || version < 0 || version > MAX_VERSION) {
      throw new TypeError(`a type's version must be an integer from 0 to ${MAX_VERSION}, not ${inspect(version)}`);
    }
    requireSyncFunction("a type's save", given.save);
    requireSyncFunction("a type's load", given.load);
    if (given.copy !== undefined) requireSyncFunction("a type's copy", given.copy);
    if (given.size !== undefined) requireSyncFunction("a type's size", given.size);
    const entryPoint = (method: string): ModuleEntryPoint => ({
      place: `${method} of the type '${name}'`,
      allowedFlags: undefined,
    });
    this.name = name;
    this.version = version;
    this.module = module;
    this.given = given;
    this.entryPoints = {
      save: entryPoint('save'),
      load: entryPoint('load'),
      copy: entryPoint('copy'),
      size: entryPoint('size'),
    };
  }

  loadCodec(): ValueCodec {
    this.codec ??= codecs.codecOfModuleType(this);
    return this.codec;
  }

  save(data: Data): ModuleField[] {
    const fields: ModuleField[] = [];
    this.module.runForReply(this.entryPoints.save, () => finished(this.given.save(data, new FieldOutput(fields))));
    return fields;
  }

  load(fields: readonly ModuleField[], version: number): Data {
    return this.module.runForReply(this.entryPoints.load, () => {
      if (version > this.version)
        throw new Error(`the data has version ${version}, and the module knows up to ${this.version}`);
      const unread = fields.values();
      const data = finished(this.given.load(new FieldInput(unread), version));
      if (!unread.next().done) throw new Error('it left some of the data unread');
      return present(data);
    });
  }

  copy(data: Data): Data {
    const { given } = this;
    if (given.copy === undefined) return this.load(this.save(data), this.version);
    return this.module.runForReply(this.entryPoints.copy, () => present(finished(given.copy?.(data))));
  }

  size(data: Data): number {
    const { given } = this;
    if (given.size === undefined) {
      return this.save(data).reduce(
        (sum: number, field) => sum + FIELD_BYTES + (field instanceof Bytes ? field.length : 0),
        0,
      );
    }
    return this.module.runForReply(this.entryPoints.size, () => {
      const bytes = finished(given.size?.(data));
      if (typeof bytes === 'number' && bytes >= 0 && bytes <= 2 ** 40) return Math.ceil(bytes);
      throw new TypeError(`it must return a number of bytes, not ${inspect(bytes)}`);
    });
  }
}

function present<Data>(data: Data | undefined): Data {
  if (data === undefined || data === null) throw new TypeError('it must return a value');
  return data;
}
