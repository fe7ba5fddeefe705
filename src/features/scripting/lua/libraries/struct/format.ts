import { untilNul } from '../../redis/errors.ts';
import type { Lua } from '../../vm/lua.ts';
import { INT_MAX } from '../integers.ts';

const LARGEST_INTEGER = 32;
const NATIVE_ALIGNMENT = 8;
const SIZES: Readonly<Record<string, number | undefined>> = {
  x: 1,
  b: 1,
  B: 1,
  h: 2,
  H: 2,
  f: 4,
  l: 8,
  L: 8,
  T: 8,
  d: 8,
};

/** Steps through the options of the format in the first argument. Sizes are those of a 64-bit little-endian machine. */
export class StructFormat {
  option = '';
  /**
   * The field's size. It is 0 for `s` and `c0`, whose size depends on the data, and for an option that is not a field.
   */
  size = 0;
  isLittleEndian = true;
  private readonly lua: Lua;
  private readonly format: string;
  private position = 0;
  private alignment = 1;

  constructor(lua: Lua) {
    this.lua = lua;
    this.format = untilNul(lua.checkBytes(1).toString());
  }

  get isInteger(): boolean {
    return 'bBhHlLTiI'.includes(this.option);
  }

  next(): boolean {
    if (this.position === this.format.length) return false;
    const option = this.format[this.position++];
    this.option = option;
    if (option === 'c') this.size = this.readCount(1);
    else if (option === 'i' || option === 'I') this.size = this.readIntegerSize();
    else this.size = SIZES[option] ?? 0;
    return true;
  }

  /** The bytes to skip in front of this field. */
  paddingAt(offset: number): number {
    if (this.size === 0 || this.option === 'c') return 0;
    const unit = Math.min(this.size, this.alignment);
    return (unit - (offset & (unit - 1))) & (unit - 1);
  }

  /** Applies an option that is not a field, such as byte order or alignment. */
  applySetting(): void {
    const { lua, option } = this;
    if (option === '<' || option === '>') {
      this.isLittleEndian = option === '<';
    } else if (option === '!') {
      const alignment = this.readCount(NATIVE_ALIGNMENT);
      const isPowerOfTwo = alignment > 0 && (alignment & (alignment - 1)) === 0;
      if (!isPowerOfTwo) lua.fail(`alignment ${alignment} is not a power of 2`);
      this.alignment = alignment;
    } else if (option !== ' ') {
      lua.failArgument(1, `invalid format option '${option}'`);
    }
  }

  private readIntegerSize(): number {
    const size = this.readCount(4);
    if (size > LARGEST_INTEGER) this.lua.fail(`integral size ${size} is larger than limit of ${LARGEST_INTEGER}`);
    return size;
  }

  private readCount(fallback: number): number {
    const { format, position: start } = this;
    while (format.charAt(this.position) >= '0' && format.charAt(this.position) <= '9') this.position++;
    const count = this.position === start ? fallback : Number(format.slice(start, this.position));
    return count > INT_MAX ? this.lua.fail('integral size overflow') : count;
  }
}
