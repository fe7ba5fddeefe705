import { openSync } from 'node:fs';
import { getSystemErrorMap, inspect as nodeInspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { inspect } from '../../src/core/text/inspect.ts';
import { systemErrorText } from '../../src/core/text/system-error.ts';
import * as kinds from '../../src/core/text/value-kinds.ts';
import { holds } from '../support/properties.ts';

test("plain data is shown as Node's inspect shows it", () => {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(fc.double(), fc.bigInt(), fc.constantFrom(null, undefined, true), fc.stringMatching(/^[a-z '"\\\n]*$/)),
      fc.array(tie('value'), { maxLength: 3 }),
      fc.dictionary(fc.constantFrom('a', 'b c', '_d1'), tie('value')),
    ),
  }));
  const options = { depth: 2, breakLength: Infinity, compact: 9 };
  holds(fc.property(value, (given) => void expect(inspect(given)).toBe(nodeInspect(given, options))));
});

test('a value of any size or kind is shown briefly, and its getters are not called', () => {
  const cyclic = {
    get secret() {
      throw new Error('called');
    },
  };
  cyclic.self = [[cyclic]];
  expect(inspect(cyclic)).toBe('{ secret: [Getter], self: [ [ [Object] ] ] }');
  expect(inspect('x'.repeat(100))).toBe(`'${'x'.repeat(80)}'... 20 more characters`);
  expect(inspect(new Array(1e6).fill(0))).toBe('[ 0, 0, 0, 0, 0, 0, 0, 0, ... 999992 more items ]');
  expect(inspect([new Map([[1, Symbol('s')]]), Math.abs, new TypeError('no')])).toBe(
    '[ Map { 1 => Symbol(s) }, [Function: abs], [TypeError: no] ]',
  );
});

test('values from another realm are recognised', () => {
  const samples = {
    isError: 'new (class extends TypeError {})()',
    isPromise: '(async () => {})()',
    isSet: 'new Set()',
    isMap: 'new Map()',
    isUint8Array: 'new Uint8Array(1)',
    isAsyncOrGenerator: '(function* () {})',
  };
  for (const [check, source] of Object.entries(samples)) {
    const passed = Object.entries(kinds).filter(([, passes]) => passes(runInNewContext(source)) === true);
    expect(passed.map(([name]) => name)).toEqual([check]);
  }
});

test("a system error is given in the system's words, without the call and the path", () => {
  for (const [errno, [code, text]] of getSystemErrorMap()) {
    if (code === 'EISDIR' || code.includes('_') || text.includes(',')) continue;
    const error = Object.assign(new Error(`${code}: ${text}, open 'a'`), { code, errno });
    expect(systemErrorText(error)).toBe(text[0].toUpperCase() + text.slice(1));
  }
  expect(() => openSync('/no/such/file')).toThrow(
    expect.toSatisfy((error) => systemErrorText(error) === 'No such file or directory'),
  );
});
