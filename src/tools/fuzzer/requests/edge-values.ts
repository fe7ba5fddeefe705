// Values at and just beyond the limits of each kind of word.

const split = (text: string): string[] => text.trim().split(/\s+/);

/** Each power of two at which a stored integer, an index or a time changes its width. */
const WIDTH_LIMITS = [7, 8, 12, 15, 16, 23, 31, 32, 48, 53, 62, 63, 64].flatMap((bits) => {
  const power = 2n ** BigInt(bits);
  return [power - 1n, power, -power, -power - 1n].map(String);
});

export const INTEGERS: readonly string[] = [
  ...WIDTH_LIMITS,
  ...split('9223372036854775807 -9223372036854775808 -9223372036854775807 9223372036854775806 9007199254740993'),
  ...split('0 -1 1 100 -100 1000 -0 +1 01 1.0 1e2 0x10 -'),
  ...['', ' 1', '1 ', '1\0'],
];

export const FLOATS: readonly string[] = [
  ...split('inf -inf +inf Infinity nan -0 0.0 .5 5. 1e3 1E-3 0x1p4 0.1 -0.3 1e15 1e17 1e21 1e-7 3.0000000000000004'),
  ...split('1.7976931348623157e308 -1e308 1e309 5e-324 1e-400 1e4932 1e5000 9007199254740993 9223372036854775807'),
  ...split('4611686018427387904 123456789.123456789 1e . 1,5'),
  ...['', ' 1', '1 ', '1\0'],
];

export const TEXTS: readonly string[] = [
  ...['', ' ', 'a b', 'A', 'a\0', 'a\0b', '\0', '\r\n', '\xff', '\xff\xfe\x80', '\xc3\xa9', '"', '*', '%s%n', 'HYLL'],
  ...[44, 45, 63, 64, 65, 255, 256].map((length) => 'x'.repeat(length)),
];

/** Around the size of a list's run and a stream's node. */
export const LONG_TEXTS: readonly string[] = [1000, 4000, 4096, 8185, 8200].map((length) => 'y'.repeat(length));

export const PATTERNS: readonly string[] = [
  ...split('* ** ? ?? a* *1 m1* m? [a-c] [^a] [c-a] [a [] [^ \\a \\ [\\]] *:0 *:? [a-] # nosort'),
  '',
];

export const STREAM_IDS: readonly string[] = [
  ...split('0 0-0 0-1 0-* * $ > - + ( (- (+ (0-0 1- -1 1--1 1-1-1 01-01 +1 1-18446744073709551615'),
  ...split('18446744073709551615 18446744073709551615-18446744073709551615 18446744073709551615-* 1-*'),
  ...split('(18446744073709551615-18446744073709551615 18446744073709551616 9007199254740993-9007199254740993'),
  ...['', ' 1', '1\0'],
];

export const BIT_TYPES: readonly string[] = split('i1 u1 i64 u63 u64 i65 i0 I8 U8 i u-1 i08 8 i53 u54');
export const LEX_BOUNDS: readonly string[] = ['', '[', '(', '-a', '+a', 'a', '[\xff', '(\0', '-\0'];
export const LONGITUDES: readonly string[] = split('180 -180 179.9999 -179.9999 180.0001 0');
export const LATITUDES: readonly string[] = split('85.05112878 -85.05112878 85.05 -85.05 85.06 90 0');
