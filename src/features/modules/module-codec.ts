import { Bytes, binaryToText } from '../../core/bytes/bytes.ts';
import type { ValueCodec } from '../../core/data-types/data-type.ts';
import type { Digest } from '../../core/data-types/digest.ts';
import { BadRdbData } from '../../core/rdb/errors.ts';
import type { RdbReading } from '../../core/rdb/input.ts';
import type { ModuleField } from '../../core/rdb/module-format.ts';
import { readModuleFields, writeModuleValue } from '../../core/rdb/module-format.ts';
import type { RdbValueReader } from '../../core/rdb/value-reader.ts';
import type { RdbValueWriter } from '../../core/rdb/value-writer.ts';
import { ReplyError } from '../../core/resp/reply.ts';
import type { Entry } from '../../core/store/entry.ts';
import type { FrozenImage } from '../../core/store/frozen/value-image.ts';
import type { SlicedWork } from '../../core/store/sliced-work.ts';
import type { ModuleType } from './module-value.ts';
import { ModuleValue } from './module-value.ts';

/** A module changes its values where the server cannot see it, so an image saves the whole value at once. */
class ModuleImage implements FrozenImage {
  fields: readonly ModuleField[];

  constructor(entry: Entry) {
    this.fields = savedFieldsOf(entry);
  }

  release(): void {
    this.fields = [];
  }
}

/** The codec of a module's type. It has no `rewrite`, so an AOF holds each value as a RESTORE. */
export function codecOfModuleType(type: ModuleType): ValueCodec<ModuleImage> {
  return {
    encodingOf: () => 'raw',
    imageOf: (entry) => new ModuleImage(entry),
    freeze: (entry) => new ModuleImage(entry),

    *save(writer: RdbValueWriter, { fields }: ModuleImage): SlicedWork {
      writeModuleValue(writer, type, fields);
      yield;
    },

    *load({ input }: RdbValueReader, entry: Entry, _rdbType: number, version: number): RdbReading<boolean> {
      // All fields are read first, because a module's `load` cannot wait for bytes that have yet to arrive.
      const fields = yield* readModuleFields(input);
      try {
        const data = type.load(fields, version);
        entry.setObject(new ModuleValue(entry.store, type, data, type.size(data)));
      } catch (thrown) {
        throw thrown instanceof ReplyError ? new BadRdbData(binaryToText(thrown.text).replace(/^ERR /, '')) : thrown;
      }
      return true;
    },

    digestNumber: 5,
    digest(digest: Digest, entry: Entry): void {
      for (const field of [type.name, ...savedFieldsOf(entry)]) {
        digest.append(field instanceof Bytes ? field : Bytes.from(String(field)));
      }
    },
  };
}

function savedFieldsOf({ object }: Entry): ModuleField[] {
  if (object instanceof ModuleValue) return object.save();
  throw new Error("A module's key holds an object of another type");
}
