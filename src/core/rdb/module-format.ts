import type { Uint64 } from '../arguments/unsigned.ts';
import type { Bytes } from '../bytes/bytes.ts';
import { BadRdbData, bad } from './errors.ts';
import { RdbType } from './format.ts';
import type { RdbInput, RdbReading } from './input.ts';
import type { RdbOutput } from './output.ts';
import type { RdbValueWriter } from './value-writer.ts';

// Redis saves a value of a module's type as the type's ID, then each field after a tag, then an end tag. The ID is the
// type's name, in nine letters of six bits each, and then ten bits for the version of its encoding.
const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_';
const NAME_LENGTH = 9;
const VERSION_BITS = 10n;
/** Redis writes both kinds of integer as `Unsigned`. */
const Tag = { End: 0, Signed: 1, Unsigned: 2, Float: 3, Double: 4, String: 5 } as const;

/** One piece of a value in this format: a signed integer, a double or a string. */
export type ModuleField = bigint | number | Bytes;

export interface ModuleTypeId {
  readonly name: string;
  readonly version: number;
}

export class UnknownModuleType extends BadRdbData {
  readonly needed: string;

  constructor(id: Uint64) {
    const needed = `the module type '${nameIn(id)}'`;
    super(`it holds data of ${needed}, which is not loaded`);
    this.needed = needed;
  }
}

/** Also for what only modules in C write: data outside any key, and values from the first candidates of Redis 4. */
export function refuseModuleData(id: Uint64): never {
  throw new UnknownModuleType(id);
}

/** Writes a whole value. One that must pause between fields uses the three functions below. */
export function writeModuleValue(writer: RdbValueWriter, type: ModuleTypeId, fields: Iterable<ModuleField>): void {
  beginModuleValue(writer, type);
  for (const field of fields) writeModuleField(writer.output, field);
  endModuleValue(writer.output);
}

export function beginModuleValue(writer: RdbValueWriter, type: ModuleTypeId): void {
  writer.begin(RdbType.Module);
  writer.output.unsigned(idOf(type));
}

export function writeModuleField(output: RdbOutput, field: ModuleField): void {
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

export function endModuleValue(output: RdbOutput): void {
  output.unsigned(Tag.End);
}

export function parseModuleTypeId(id: Uint64): ModuleTypeId {
  return { name: nameIn(id), version: Number(BigInt.asUintN(Number(VERSION_BITS), BigInt(id))) };
}

/** Reads all fields of a value, and its end tag. */
export function* readModuleFields(input: RdbInput): RdbReading<ModuleField[]> {
  const fields: ModuleField[] = [];
  yield* input.whilst(() => {
    const field = readModuleField(input);
    if (field !== undefined) fields.push(field);
    return field !== undefined;
  });
  return fields;
}

/** Undefined at the end tag. */
export function readModuleField(input: RdbInput): ModuleField | undefined {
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

function idOf({ name, version }: ModuleTypeId): bigint {
  const letters = [...name].reduce((id, letter) => (id << 6n) | BigInt(LETTERS.indexOf(letter)), 0n);
  return (letters << VERSION_BITS) | BigInt(version);
}

function nameIn(id: Uint64): string {
  return Array.from(
    { length: NAME_LENGTH },
    (_, at) => LETTERS[Number((BigInt(id) >> BigInt(58 - at * 6)) & 63n)],
  ).join('');
}
