// What tests expect, written once in RESP3's terms. `lower` works out what RESP2 sends for it.
import { Bytes } from '../../src/core/bytes/bytes.ts';

export const status = (text) => ({ status: text });
/** Takes the whole text with its code, or a pattern. */
export const error = (text) => ({ error: text });
/** Takes the exact text, or a number that prints the same in JavaScript. */
export const double = (text) => ({ double: typeof text === 'number' ? String(text) : text });
export const verbatim = (text) => ({ verbatim: text });
export const push = (...items) => ({ push: items });
/** In any order. */
export const set = (...items) => ({ set: items, unordered: true });
/** An array in any order. */
export const unordered = (...items) => ({ array: items, unordered: true });
export const map = (fields) => ({ map: Array.isArray(fields) ? fields : Object.entries(fields) });
export const unorderedMap = (fields) => ({ ...map(fields), unordered: true });
/** Pairs that RESP2 flattens, as from ZRANGE WITHSCORES. */
export const flatPairs = (...pairs) => byProtocol(pairs.flat(), pairs);
/** A map that RESP2 sends as an array of pairs, as from XREAD. */
export const pairedMap = (fields) => byProtocol(Object.entries(fields), map(fields));
export const byProtocol = (resp2, resp3) => ({ byProtocol: { 2: resp2, 3: resp3 } });

export const OK = status('OK');
export const QUEUED = status('QUEUED');
export const NULL_ARRAY = byProtocol({ nullArray: true }, null);
export const SYNTAX = error('ERR syntax error');
export const NOT_INTEGER = error('ERR value is not an integer or out of range');
export const NOT_FLOAT = error('ERR value is not a valid float');
export const WRONGTYPE = error('WRONGTYPE Operation against a key holding the wrong kind of value');
export const arity = (command) => error(`ERR wrong number of arguments for '${command}' command`);
/** Matches a number within the bounds. */
export const between = (low, high) => ({
  asymmetricMatch: (value) => value >= low && value <= high,
  $$typeof: Symbol.for('jest.asymmetricMatcher'),
  toAsymmetricMatcher: () => `between ${low} and ${high}`,
});

/** A decoded reply as plain data in the notation above. Bulk strings become binary strings. */
export function plain(reply) {
  if (reply instanceof Bytes) return reply.toString();
  if (Array.isArray(reply)) return reply.map(plain);
  if (typeof reply !== 'object' || reply === null) return reply;
  return {
    status: () => status(reply.text),
    error: () => error(reply.text),
    'null-array': () => ({ nullArray: true }),
    double: () => double(reply.value),
    'big-number': () => ({ bigNumber: reply.digits }),
    verbatim: () => verbatim(reply.text),
    set: () => ({ set: plain(reply.items) }),
    push: () => ({ push: plain(reply.items) }),
    map: () => ({ map: plain(reply.pairs) }),
    attributed: () => ({ attributes: plain(reply.attributes), reply: plain(reply.reply) }),
  }[reply.kind]();
}

/** The expectation as `protocol` carries it. Where order is free, it takes on the order of `actual`. */
export function lower(expected, protocol, actual) {
  if (expected instanceof RegExp) return typeof actual === 'string' && expected.test(actual) ? actual : expected;
  if (typeof expected === 'boolean') return protocol === 3 ? expected : Number(expected);
  if (Array.isArray(expected)) return expected.map((item, index) => lower(item, protocol, actual?.[index]));
  if (typeof expected !== 'object' || expected === null || 'asymmetricMatch' in expected) return expected;
  if ('byProtocol' in expected) return lower(expected.byProtocol[protocol], protocol, actual);

  const [type] = Object.keys(expected);
  const isBare = type === 'array' || (protocol === 2 && ['set', 'push', 'map', 'double', 'verbatim'].includes(type));
  if (type === 'nullArray' || type === 'attributes') return expected;
  const isFlat = type === 'map' && protocol === 2;
  const inner = isBare ? actual : actual?.[type];
  const seen = isFlat && Array.isArray(inner) ? pairsOf(inner) : inner;
  let content = lower(expected[type], protocol, seen);
  if (expected.unordered && Array.isArray(seen)) content = inOrderOf(seen, content);
  if (isFlat) return content.flat();
  return isBare ? content : { [type]: content };
}

export function pairsOf(flat) {
  return Array.from({ length: flat.length / 2 }, (_, index) => flat.slice(index * 2, index * 2 + 2));
}

/** The items of an array, a set or a push, in either protocol. */
export const itemsOf = (reply) => reply.set ?? (Array.isArray(reply) ? reply : reply.push);

/** A map as an object, in either protocol. */
export const objectOf = (reply) => Object.fromEntries(Array.isArray(reply) ? pairsOf(reply) : reply.map);

function inOrderOf(actual, expected) {
  const text = (value) => JSON.stringify(value, (_, inner) => (typeof inner === 'bigint' ? `${inner}n` : inner));
  const sameItems = text(actual.map(text).sort()) === text(expected.map(text).sort());
  return sameItems ? actual : expected;
}
