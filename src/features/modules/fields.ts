import type { ModuleField } from '../../core/rdb/module-format.ts';

// What a type's `save` writes to, and its `load` reads from.

import { Buffer } from '../../core/bytes/buffer.ts';
import { Bytes } from '../../core/bytes/bytes.ts';
import { fitInt64 } from '../../core/numbers/integer.ts';
import { inspect } from '../../core/text/inspect.ts';
import { isUint8Array } from '../../core/text/value-kinds.ts';
import type { Binary, Input, Output } from './api/index.ts';

export class FieldOutput implements Output {
  readonly #fields: ModuleField[];

  constructor(fields: ModuleField[]) {
    this.#fields = fields;
  }

  integer(value: number | bigint): void {
    const fits = typeof value === 'bigint' ? fitInt64(value) !== undefined : Number.isSafeInteger(value);
    if (!fits) throw new TypeError(`integer needs a safe integer or a bigint of 64 bits, not ${inspect(value)}`);
    this.#fields.push(BigInt(value));
  }

  double(value: number): void {
    if (typeof value !== 'number') throw new TypeError(`double needs a number, not ${inspect(value)}`);
    this.#fields.push(value);
  }

  /** Bytes are copied, because `save` may fill one buffer again and again. */
  string(value: string | Uint8Array): void {
    if (typeof value !== 'string' && !isUint8Array(value)) {
      throw new TypeError(`string needs a string or bytes, not ${inspect(value)}`);
    }
    this.#fields.push(Bytes.of(Buffer.from(value)));
  }
}

export class FieldInput implements Input {
  readonly #unread: Iterator<ModuleField, undefined>;

  constructor(unread: Iterator<ModuleField, undefined>) {
    this.#unread = unread;
  }

  integer(): number {
    const value = Number(this.bigint());
    if (!Number.isSafeInteger(value)) throw new RangeError('the next integer is beyond 2^53; read it with bigint');
    return value;
  }

  bigint(): bigint {
    const { value } = this.#unread.next();
    return typeof value === 'bigint' ? value : mismatch('an integer', value);
  }

  double(): number {
    const { value } = this.#unread.next();
    return typeof value === 'number' ? value : mismatch('a double', value);
  }

  string(): string {
    return this.#view().toBuffer().toString('utf8');
  }

  bytes(): Binary {
    return this.#view().copy().buffer;
  }

  #view(): Bytes {
    const { value } = this.#unread.next();
    return value instanceof Bytes ? value : mismatch('a string', value);
  }
}

function mismatch(wanted: string, found: ModuleField | undefined): never {
  const kind = typeof found === 'bigint' ? 'an integer' : typeof found === 'number' ? 'a double' : 'a string';
  throw new TypeError(`it asked for ${wanted} where the data ${found === undefined ? 'ends' : `has ${kind}`}`);
}
