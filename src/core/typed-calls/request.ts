import { Buffer } from '../bytes/buffer.ts';
import { argumentsIn, type MethodSyntax, optionsIn, type RequestPart, type Slot } from './syntax.ts';

/** Text that is sent as UTF-8, or bytes. */
export type RequestWord = string | Buffer;

/** The words for a call of a generated method. Throws a TypeError if the arguments do not fit the syntax. */
export function requestFor(syntax: MethodSyntax, values: readonly unknown[]): RequestWord[] {
  const writer = new RequestWriter(syntax.words);
  writer.call(syntax.parts ?? [], values);
  return writer.words;
}

/** The positional values and the options from which the current parts take their words. */
interface ArgumentSource {
  readonly values: Iterator<unknown, undefined>;
  readonly options: ReadonlyMap<string, unknown>;
}

const NO_OPTIONS: ReadonlyMap<string, unknown> = new Map();

class RequestWriter {
  readonly words: RequestWord[];
  private readonly command: readonly string[];

  constructor(command: readonly string[]) {
    this.command = command;
    this.words = [...command];
  }

  call(parts: readonly RequestPart[], values: readonly unknown[]): void {
    let count = 0;
    for (const part of parts) if (typeof part === 'string' || 'argument' in part) count++;
    const hasMore = values.findLastIndex((value) => value !== undefined) >= count;
    if (hasMore && (values.length > count + 1 || optionsIn(parts).length === 0)) {
      const names = [...argumentsIn(parts), ...(optionsIn(parts).length > 0 ? ['options'] : [])];
      this.refuse(`takes (${names.join(', ')}) but got ${values.length} arguments; a list goes in one array`);
    }
    const options = hasMore ? this.givenOptions(parts, 'options', values[count]) : NO_OPTIONS;
    this.parts(parts, { values: values.values(), options });
  }

  private givenOptions(parts: readonly RequestPart[], name: string, object: unknown): Map<string, unknown> {
    if (!isRecord(object)) this.refuseValue(name, 'an object', object);
    const known = optionsIn(parts);
    const given = new Map<string, unknown>();
    for (const [option, value] of Object.entries(object)) {
      if (!known.includes(option)) this.refuse(`has no option ${JSON.stringify(option)}; it has ${known.join(', ')}`);
      if (value !== undefined && value !== false) given.set(option, value);
    }
    return given;
  }

  private parts(parts: readonly RequestPart[], source: ArgumentSource): void {
    for (const part of parts) {
      if (typeof part === 'string') this.word(part, source.values.next().value);
      else if ('argument' in part) this.slot(part, part.argument, source.values.next().value);
      else if ('option' in part) this.slot(part, part.option, source.options.get(part.option));
      else if ('literal' in part) this.words.push(part.literal);
      else if ('oneOf' in part) this.parts(this.chosen(part.oneOf, source), source);
      else if (firstGiven(part.together, source) !== undefined) this.parts(part.together, source);
    }
  }

  private chosen(branches: readonly (readonly RequestPart[])[], source: ArgumentSource): readonly RequestPart[] {
    const taken = branches.filter((branch) => firstGiven(branch, source) !== undefined);
    if (taken.length === 0) this.refuse(`needs one of ${branches.flatMap(optionsIn).join(', ')}`);
    if (taken.length > 1) this.refuse(`takes only one of ${taken.map((one) => firstGiven(one, source)).join(', ')}`);
    return taken[0];
  }

  private slot(slot: Slot, name: string, value: unknown): void {
    if (value === undefined && !slot.optional) this.refuse(`needs ${name}`);
    const elements = value === undefined ? [] : slot.list ? this.elements(slot, name, value) : [value];
    if (elements.length === 0 && !slot.optional) this.refuse(`needs at least one element in ${name}`);
    if (slot.counted) this.words.push(String(elements.length));
    const start = this.words.length + (slot.token === undefined ? 0 : 1);
    for (const [index, element] of elements.entries()) {
      if (slot.token !== undefined && (index === 0 || slot.list === 'repeated')) this.words.push(slot.token);
      this.value(slot, name, element);
    }
    if (slot.list === 'halves') {
      const pairs = this.words.splice(start);
      for (const half of [0, 1]) for (let at = half; at < pairs.length; at += 2) this.words.push(pairs[at]);
    }
  }

  private elements({ keyed, tuple }: Slot, name: string, value: unknown): readonly unknown[] {
    if (Array.isArray(value)) return value;
    if (tuple === undefined) return [value];
    if (keyed && isRecord(value)) return Object.entries(value);
    if (keyed && isIterable(value)) return [...value];
    return this.refuseValue(name, `${keyed ? 'an object, a Map or ' : ''}an array of ${tupleText(tuple)}`, value);
  }

  private value({ flag, choices, tuple, fields, list }: Slot, name: string, value: unknown): void {
    if (flag) {
      if (value !== true) this.refuseValue(name, 'true or false', value);
    } else if (choices !== undefined) {
      const choice = choices.find((token) => typeof value === 'string' && token === value.toUpperCase());
      this.words.push(choice ?? this.refuse(`needs ${name} to be one of ${choices.join(', ').toLowerCase()}`));
    } else if (tuple !== undefined) {
      if (!Array.isArray(value) || value.length !== tuple.length) {
        this.refuseValue(list ? `each element of ${name}` : name, tupleText(tuple), value);
      }
      this.parts(tuple, { values: value.values(), options: NO_OPTIONS });
    } else if (fields !== undefined) {
      this.parts(fields, { values: [].values(), options: this.givenOptions(fields, name, value) });
    } else {
      this.word(name, value);
    }
  }

  private word(name: string, value: unknown): void {
    this.words.push(toWord(value) ?? this.refuseValue(name, 'a string, a number, a bigint or bytes', value));
  }

  private refuseValue(name: string, expected: string, value: unknown): never {
    this.refuse(`needs ${name} to be ${expected}, not ${describe(value)}`);
  }

  private refuse(problem: string): never {
    throw new TypeError(`${this.command.join(' ') || 'call'} ${problem}`);
  }
}

function firstGiven(parts: readonly RequestPart[], { options }: ArgumentSource): string | undefined {
  return options.size === 0 ? undefined : optionsIn(parts).find((name) => options.has(name));
}

function toWord(value: unknown): RequestWord | undefined {
  if (typeof value === 'string') return value;
  if (typeof value === 'bigint') return String(value);
  // Not `instanceof`, which fails on arrays from another realm, as under Jest.
  if (ArrayBuffer.isView(value)) return Buffer.from(value.buffer, value.byteOffset, value.byteLength);
  if (typeof value !== 'number' || Number.isNaN(value)) return undefined;
  if (!Number.isFinite(value)) return value > 0 ? '+inf' : '-inf';
  // Beyond 2^53 `String` pads the shortest digits with zeros, which spells another integer.
  const isLarge = Math.abs(value) > Number.MAX_SAFE_INTEGER && Math.abs(value) <= 2 ** 64;
  return String(isLarge ? BigInt(value) : value);
}

function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof value === 'object' && value !== null && Symbol.iterator in value;
}

function isRecord(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !isIterable(value);
}

function tupleText(tuple: readonly RequestPart[]): string {
  return `[${argumentsIn(tuple).join(', ')}]`;
}

/** Names the value's type for an error message. The value itself is not shown, because it may be a password. */
function describe(value: unknown): string {
  if (value === null || value === undefined || Number.isNaN(value)) return String(value);
  if (Array.isArray(value)) return `an array of ${value.length}`;
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}
