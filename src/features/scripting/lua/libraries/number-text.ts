import { Bytes } from '../../../../core/bytes/bytes.ts';
import { formatSignificant, toLenientDouble } from '../../../../core/numbers/double.ts';

/** The digits that Lua prints of a number. */
export const LUA_PRECISION = 14;

const DECIMAL = /(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?/;
const HEX = /0x(?:[\da-f]+(?:\.[\da-f]*)?|\.[\da-f]+)(?:p[-+]?\d+)?/;
const C_NUMBER = new RegExp(`^[-+]?(?:${HEX.source}|inf(?:inity)?|(nan)(?:\\(\\w*\\))?|(${DECIMAL.source}))`, 'i');
const NAN_BITS: DataView = new DataView(Uint8Array.of(0xff, 0xf8, 0, 0, 0, 0, 0, 0).buffer);

/** As printf's `%.Ng`, for N up to 15. */
export function formatNumber(value: number, precision: number): string {
  const size = Math.abs(value);
  if (size >= 1e-4 && size < 10 ** precision) {
    const shortest = String(value);
    if (shortest.length <= precision) return shortest;
  }
  return formatSignificant(value, precision);
}

/** The NaN that prints as `-nan`. It is read from memory because a compiler may drop the sign of a constant. */
export function negativeNaN(): number {
  return NAN_BITS.getFloat64(0);
}

/** The number at the start of the text, as `strtod` reads it. */
export function leadingNumber(text: string): { readonly value: number; readonly length: number } | undefined {
  const match = C_NUMBER.exec(text);
  if (match === null) return undefined;
  const [literal, nan, decimal] = match;
  const { length } = literal;
  if (nan !== undefined) return { value: literal[0] === '-' ? negativeNaN() : Number.NaN, length };
  const value = decimal === undefined ? toLenientDouble(Bytes.from(literal)) : Number(literal);
  return value === undefined ? undefined : { value, length };
}
