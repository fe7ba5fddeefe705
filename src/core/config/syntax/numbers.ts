import { Bytes } from '../../bytes/bytes.ts';
import { INT64_MAX, type Int64, toInt64 } from '../../numbers/integer.ts';
import { BadValue, type DirectiveSyntax, type DirectiveTraits, type DirectiveValue } from '../directive.ts';

export type NumberRange = readonly [min: Int64, max: Int64];
type NumericSyntax = DirectiveSyntax<number, number | string>;

export const INT_MAX: number = 2 ** 31 - 1;
export const ANY_INT: NumberRange = [-INT_MAX - 1, INT_MAX];
export const NATURAL_INT: NumberRange = [0, INT_MAX];
export const NATURAL_LONG: NumberRange = [0, INT64_MAX];
export const UNSIGNED_LONG: NumberRange = [0, 2n ** 64n - 1n];
export const PORT: NumberRange = [0, 65535];

export const MB: number = 1024 * 1024;

const UNITS: Readonly<Record<string, number>> = { b: 1, k: 1e3, kb: 1024, m: 1e6, mb: MB, g: 1e9, gb: 1024 * MB };

/** A size such as `100mb`, in bytes. As in Redis, no digits mean zero. */
export function toByteCount(word: string): bigint | undefined {
  const match = /^(\d{0,127})([kmg]?b?)$/i.exec(word);
  return match === null ? undefined : BigInt(match[1]) * BigInt(UNITS[match[2].toLowerCase() || 'b']);
}

/** An integer within a list of words, where Redis allows a plus sign, leading zeros and an empty word. */
export function toLenientInteger(word: string): number | undefined {
  return /^(\s*[+-]?\d{1,19})?$/.test(word) ? Number(word) : undefined;
}

export function integer(initial: number, range: NumberRange, traits?: DirectiveTraits): NumericSyntax {
  return {
    ...traits,
    initial: decimal(initial),
    accepts: `integer, ${describeRange(range)}`,
    parse([word]) {
      const value = toInt64(Bytes.from(word));
      if (value === undefined) throw new BadValue("argument couldn't be parsed into an integer");
      return decimal(within(value, range));
    },
  };
}

/** Moves an accepted value that is outside these bounds to the nearest one. */
export function clamped(syntax: NumericSyntax, min: number, max: number = Number.POSITIVE_INFINITY): NumericSyntax {
  return {
    ...syntax,
    accepts: `${syntax.accepts}; brought to ${describeRange([min, max])}`,
    parse(words, context) {
      const setting = syntax.parse(words, context);
      const nearest = Math.min(max, Math.max(min, setting.value));
      return nearest === setting.value ? setting : decimal(nearest);
    },
  };
}

export function memory(initial: number, range: NumberRange, traits?: DirectiveTraits): NumericSyntax {
  return {
    ...traits,
    initial: decimal(initial),
    accepts: `size, ${describeRange(range)}`,
    write: ({ text }) => [withUnit(BigInt(text))],
    parse([word]) {
      const value = toByteCount(word);
      if (value === undefined) throw new BadValue('argument must be a memory value');
      return decimal(within(value, range));
    },
  };
}

/** A size in bytes, or a percentage, which is kept as a negative number. */
export function memoryOrPercent(initial: number): NumericSyntax {
  return {
    initial: decimal(initial),
    accepts: 'size or percentage',
    write: ({ value, text }) => [value < 0 ? text : withUnit(BigInt(text))],
    parse([word]) {
      const bytes = toByteCount(word);
      if (bytes !== undefined) return decimal(within(bytes, [-100, INT64_MAX]));
      const percent = word.endsWith('%') ? toInt64(Bytes.from(word.slice(0, -1))) : undefined;
      if (percent === undefined || percent < 0) throw new BadValue('argument must be a memory or percent value');
      if (percent > 100) throw new BadValue('percentage argument must be less or equal to 100');
      return percent === 0 ? decimal(0) : { value: -Number(percent), text: word };
    },
  };
}

export function fileMode(initial: number, traits?: DirectiveTraits): NumericSyntax {
  const octal = (value: number): DirectiveValue<number> => ({ value, text: value.toString(8) });
  return {
    ...traits,
    initial: octal(initial),
    accepts: 'octal, 0 to 777',
    spell: (option) => (typeof option === 'number' ? option.toString(8) : String(option)),
    parse([word]) {
      if (!/^(\s*[+-]?[0-7]+)?$/.test(word)) throw new BadValue("argument couldn't be parsed as an octal number");
      const value = Number.parseInt(word || '0', 8);
      if (value < 0 || value > 0o777) throw new BadValue('argument must be between 0 and 777 inclusive');
      return octal(value);
    },
  };
}

/** A size in the greatest binary unit that leaves it whole. */
export function withUnit(bytes: bigint): string {
  const unit = ['gb', 'mb', 'kb'].find((name) => bytes > 0n && bytes % BigInt(UNITS[name]) === 0n);
  return unit === undefined ? String(bytes) : `${bytes / BigInt(UNITS[unit])}${unit}`;
}

function describeRange([min, max]: NumberRange): string {
  return max >= INT64_MAX ? `${min} or more` : `${min} to ${max}`;
}

function within(value: Int64, [min, max]: NumberRange): Int64 {
  if (value < min || value > max) throw new BadValue(`argument must be between ${min} and ${max} inclusive`);
  return value;
}

function decimal(value: Int64): DirectiveValue<number> {
  return { value: Number(value), text: String(value) };
}
