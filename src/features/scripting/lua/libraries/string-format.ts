// The wasm's `string.format` handles only 32-bit integers. Wider ones are formatted here and passed on as `%s`. The
// original still handles every other conversion and every error.
import { type LuaLibrary, overrides } from '../library.ts';
import type { Lua } from '../vm/lua.ts';
import { INT_MAX, toLong, toUnsignedLong } from './integers.ts';

const DIRECTIVE = /%([-+ #0]*)(\d{0,2})(\.\d{0,2})?(.?)/gs;
const MOST_FLAGS = 5;
const RADIXES: Readonly<Record<string, number | undefined>> = { d: 10, i: 10, u: 10, o: 8, x: 16, X: 16 };

type FormatSpecifier = {
  readonly flags: string;
  readonly width: number;
  readonly precision: number | undefined;
  readonly conversion: string;
};

export const STRING_FORMAT: LuaLibrary = overrides('string', {
  format(lua, original) {
    let index = lua.top;
    while (index > 1 && !isWide(lua.toNumber(index))) index--;
    if (index > 1) printWideArguments(lua);
    return original(lua);
  },
});

/** A negative number is wide too, because `%x` prints all its bits. */
function isWide(value: number): boolean {
  return !(value >= 0 && value <= INT_MAX);
}

function printWideArguments(lua: Lua): void {
  const format = lua.checkBytes(1).toString();
  const count = lua.top;
  let rewritten = '';
  let copied = 0;
  let index = 1;
  for (const match of format.matchAll(DIRECTIVE)) {
    const [whole, flags, width, precision, conversion] = match;
    if (whole === '%%') continue;
    if (++index > count || flags.length > MOST_FLAGS) break;
    const value = lua.toNumber(index);
    if (RADIXES[conversion] === undefined || !isWide(value)) continue;
    const digits = precision === undefined ? undefined : Number(precision.slice(1));
    lua.pushText(printInteger(value, { flags, width: Number(width), precision: digits, conversion }));
    lua.replace(index);
    rewritten += `${format.slice(copied, match.index)}%s`;
    copied = match.index + whole.length;
  }
  lua.pushText(rewritten + format.slice(copied));
  lua.replace(1);
}

function printInteger(value: number, directive: FormatSpecifier): string {
  const { flags, width, precision, conversion } = directive;
  const isSigned = conversion === 'd' || conversion === 'i';
  const integer = isSigned ? BigInt(toLong(value)) : toUnsignedLong(value);
  const size = integer < 0n ? -integer : integer;
  let digits = (size === 0n ? '' : size.toString(RADIXES[conversion])).padStart(precision ?? 1, '0');
  if (conversion === 'o' && flags.includes('#') && !digits.startsWith('0')) digits = `0${digits}`;
  if (conversion === 'X') digits = digits.toUpperCase();

  const isMarkedHex = RADIXES[conversion] === 16 && flags.includes('#') && size !== 0n;
  const prefix = isSigned ? signOf(integer, flags) : isMarkedHex ? `0${conversion}` : '';
  if (flags.includes('-')) return (prefix + digits).padEnd(width);
  if (flags.includes('0') && precision === undefined) return prefix + digits.padStart(width - prefix.length, '0');
  return (prefix + digits).padStart(width);
}

function signOf(integer: bigint, flags: string): string {
  if (integer < 0n) return '-';
  if (flags.includes('+')) return '+';
  return flags.includes(' ') ? ' ' : '';
}
