const range = (count, item) => Array.from({ length: count }, (_, index) => item(index));

/** Integers on both sides of every width that an encoding has, and texts that only look like integers. */
const INTEGERS = [7, 12, 15, 23, 31, 53, 63].flatMap((bits) => {
  const edge = 2n ** BigInt(bits);
  return [edge - 1n, -edge, ...(bits < 63 ? [edge, -edge - 1n] : [])].map(String);
});
const WORDS = ['', '0', '-0', '007', '+1', '9223372036854775808', '\0\xff\r\n', 'x'.repeat(63), ...INTEGERS];
const noise = (length) =>
  range(length, (index) => String.fromCharCode((Math.imul(index, index * 7919 + 13) >>> 9) & 255)).join('');
const LONG_WORDS = [64, 125, 126, 4095, 4096, 16_377, 16_378, 70_000].map(noise);
const SCORES = ['-inf', 'inf', '0', '1.5', '-3', '1e300', '5e-324', '0.1', '4503599627370497', '1e18', '1e22'];
const FAR = 4_102_444_800_000;

/** Requests that make every type, small and large, in two databases. They leave database 0 selected. */
export const SAMPLE_DATA = [
  ['SELECT', 3],
  ['SET', 'elsewhere', 'v', 'PXAT', FAR],
  ['SELECT', 0],
  ...[...WORDS, ...LONG_WORDS, 'abc'.repeat(100_000)].map((word, index) => ['SET', `string:${index}`, word]),
  ...['', '12', 'k'.repeat(100)].map((key) => ['SET', key, 'odd key']),
  ['SET', 'late', 'v', 'PXAT', '9223372036854775807'],
  ['RPUSH', 'list:small', ...WORDS],
  ['PEXPIREAT', 'list:small', FAR],
  ['RPUSH', 'list:large', ...WORDS, ...LONG_WORDS, ...range(3000, (index) => `item ${index}`)],
  ['SADD', 'set:narrow', 1, -2, 3],
  ['SADD', 'set:wide', ...INTEGERS],
  ['SADD', 'set:small', ...WORDS],
  ['SADD', 'set:large', ...WORDS, ...LONG_WORDS, ...range(1000, (index) => index * 3)],
  ['ZADD', 'zset:small', ...WORDS.flatMap((word, index) => [SCORES[index % SCORES.length], word])],
  ['ZADD', 'zset:large', ...range(1000, (index) => [SCORES[index] ?? index / 8, `m${index}`]).flat()],
  ['HSET', 'hash:small', ...WORDS.flatMap((word, index) => [word, WORDS.at(-index)])],
  ['HSET', 'hash:large', ...range(1000, (index) => [`f${index}`, LONG_WORDS[index] ?? index]).flat()],
  ['XADD', 'stream:empty', 'MAXLEN', 0, '5-5', 'f', 'v'],
  ['XADD', 'stream:edges', '0-1', ...WORDS.flatMap((word) => [word, word])],
  ['XADD', 'stream:edges', '1-18446744073709551615', 'f', 'v'],
  ['XADD', 'stream:edges', '18446744073709551615-0', 'f', 'w'],
  ...range(350, (index) => ['XADD', 'stream:large', `${1 + (index >> 2)}-${index}`, index % 7 ? 'a' : 'b', index]),
  ['XGROUP', 'CREATE', 'stream:large', 'readers', 0],
  ['XGROUP', 'CREATE', 'stream:large', 'idle', '$'],
  ['XREADGROUP', 'GROUP', 'readers', 'first', 'COUNT', 120, 'STREAMS', 'stream:large', '>'],
  ['XREADGROUP', 'GROUP', 'readers', 'second', 'COUNT', 5, 'STREAMS', 'stream:large', '>'],
  ['XCLAIM', 'stream:large', 'readers', 'second', 0, '2-4', 'RETRYCOUNT', 70_000],
  ['XDEL', 'stream:large', '1-0', '2-5', '88-349'],
];

/** Needs version 11: the consumer was never active. */
export const IDLE_CONSUMER = [['XGROUP', 'CREATECONSUMER', 'stream:large', 'idle', 'waiting']];

/** Needs version 12. */
export const FIELD_EXPIRIES = [
  ['HSET', 'timed:small', 'a', 1, 'b', 2, 'c', 3, 'd', 4],
  ['HPEXPIREAT', 'timed:small', FAR, 'FIELDS', 2, 'b', 'c'],
  ['HPEXPIREAT', 'timed:small', FAR - 1, 'FIELDS', 1, 'd'],
  ['HSET', 'timed:large', ...range(600, (index) => [`f${index}`, index]).flat()],
  ...range(50, (index) => ['HPEXPIREAT', 'timed:large', FAR + index ** 7, 'FIELDS', 1, `f${index}`]),
];
