import fc from 'fast-check';
import { expect } from 'vitest';
import { binaryToText, textToBinary } from '../../src/core/bytes/bytes.ts';

const PRELUDE = [
  "local function hex(s) return (s:gsub('.', function(c) return ('%02x'):format(c:byte()) end)) end",
  "local function bytes(h) return (h:gsub('..', function(d) return string.char(tonumber(d, 16)) end)) end",
  'local function nested(depth) local t = 1 for i = 1, depth do t = {t} end return t end',
  'local function show(ok, ...) local t = {...}',
  "for i = 1, select('#', ...) do t[i] = tostring(t[i]) end",
  "return {ok and 1 or 0, table.concat(t, ' ')} end",
].join(' ');

/** An expression's expected error, without the position in front of it. */
export const raises = (message) => ({ raises: message });
export const badArgument = (position, name, reason) => raises(`bad argument #${position} to '${name}' (${reason})`);

/**
 * Evaluates Lua expressions on a server. The values of one come back as one text, with spaces between them.
 * Expressions can use `hex(text)`, its inverse `bytes(hex)`, and `nested(depth)` for tables within tables.
 */
export function luaExpressions({ call }) {
  async function evaluate(expression, ...argv) {
    const reply = await call([
      'EVAL',
      `${PRELUDE} return show(pcall(function() return ${expression} end))`,
      0,
      ...argv,
    ]);
    if (!Array.isArray(reply)) return reply;
    return reply[0] === 1 ? reply[1] : raises(reply[1].replace(/^user_script:1: /, ''));
  }

  /** Each case is `[expression, expected]`. */
  async function evaluates(cases) {
    for (const [expression, expected] of cases) expect.soft(await evaluate(expression), expression).toEqual(expected);
  }

  return { evaluate, evaluates };
}

/** JSON texts that Lua can hold exactly: numbers have 14 digits, and an empty array is an object. */
export function jsonDocuments({ nullAs }) {
  const asInLua = (_key, value) => {
    if (typeof value === 'number') return Number(value.toPrecision(14));
    return Array.isArray(value) && value.length === 0 ? {} : (value ?? nullAs);
  };
  return fc
    .jsonValue({ stringUnit: 'binary', maxDepth: 8 })
    .map((value) => textToBinary(JSON.stringify(value, asInLua)));
}

export const parseJson = (binary) => JSON.parse(binaryToText(binary));
