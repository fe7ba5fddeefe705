import { type ModuleField, type ModuleType, ModuleValue } from '../../features/modules/module-value.ts';
import type { Uint64 } from '../arguments/unsigned.ts';
import { binaryToText } from '../bytes/bytes.ts';
import { ReplyError } from '../resp/reply.ts';
import type { Entry } from '../store/entry.ts';
import { Form, ValueType } from '../store/entry-tags.ts';
import type { ModuleImage } from '../store/frozen/value-image.ts';
import { BadRdbData, bad } from './errors.ts';
import type { RdbInput, RdbReading } from './input.ts';
import type { RdbOutput } from './output.ts';

// A module's value: the ID of its type, then each field after its tag. An ID is nine letters of six bits each, then
// ten bits of version.
const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_';
const NAME_LENGTH = 9;
const VERSION_BITS = 10n;
/** Redis writes both kinds of integer as `Unsigned`. */
const Tag = { End: 0, Signed: 1, Unsigned: 2, Float: 3, Double: 4, String: 5 } as const;

export class UnknownModuleType extends BadRdbData {
  readonly needed: string;

  constructor(id: Uint64) {
    const needed = `the module type '${nameIn(id)}'`;
    super(`it holds data of ${needed}, which is not loaded`);
    this.needed = needed;
  }
}

/** For the forms that only modules in C write: data outside any key, and the values of Redis 4's first candidates. */
export function refuseModuleData(id: Uint64): never {
  throw new UnknownModuleType(id);
}

export function writeModuleValue(output: RdbOutput, { moduleType, fields }: ModuleImage): void {
  output.unsigned(idOf(moduleType));
  for (const field of fields) {
    if (typeof field === 'bigint') {
      output.unsigned(Tag.Unsigned);
      output.unsigned(field >= 0n && field < 2n ** 32n ? Number(field) : BigInt.asUintN(64, field));
    } else if (typeof field === 'number') {
      output.unsigned(Tag.Double);
      output.double(field);
    } else {
      output.unsigned(Tag.String);
      output.string(field);
    }
  }
  output.unsigned(Tag.End);
}

/** All fields are read before the module sees one, because it cannot wait for bytes that have yet to arrive. */
export function* readModuleValue(input: RdbInput, entry: Entry): RdbReading<boolean> {
  const id = yield* input.once(() => input.unsigned());
  const type = entry.store.moduleTypes.get(nameIn(id)) ?? refuseModuleData(id);
  const fields: ModuleField[] = [];
  yield* input.whilst(() => {
    const field = readField(input);
    if (field !== undefined) fields.push(field);
    return field !== undefined;
  });
  try {
    const data = type.load(fields, Number(BigInt.asUintN(Number(VERSION_BITS), BigInt(id))));
    const value = new ModuleValue(entry.store, type, data, type.size(data));
    entry.reset(ValueType.Module, Form.Whole, 0);
    entry.setObject(value);
  } catch (thrown) {
    throw thrown instanceof ReplyError ? new BadRdbData(binaryToText(thrown.text).replace(/^ERR /, '')) : thrown;
  }
  return true;
}

function readField(input: RdbInput): ModuleField | undefined {
  const tag = input.count();
  switch (tag) {
    case Tag.End:
      return undefined;
    case Tag.Signed:
    case Tag.Unsigned:
      return BigInt.asIntN(64, BigInt(input.unsigned()));
    case Tag.Float:
      return input.bytes(4).toBuffer().readFloatLE();
    case Tag.Double:
      return input.double();
    case Tag.String:
      return input.string();
    default:
      return bad(`unknown tag ${tag} in a module's value`);
  }
}

function idOf({ name, version }: ModuleType): bigint {
  const letters = [...name].reduce((id, letter) => (id << 6n) | BigInt(LETTERS.indexOf(letter)), 0n);
  return (letters << VERSION_BITS) | BigInt(version);
}

function nameIn(id: Uint64): string {
  return Array.from(
    { length: NAME_LENGTH },
    (_, at) => LETTERS[Number((BigInt(id) >> BigInt(58 - at * 6)) & 63n)],
  ).join('');
}
