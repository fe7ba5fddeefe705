import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { MAX_JSON_DEPTH, parseJson } from '../../codegen/spec/json-syntax.ts';

function builtIn(text) {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

describe('parseJson', () => {
  it('accepts exactly what JSON.parse accepts', () => {
    const splice = fc.constantFrom('', ...'{}[]",:\\/ \t\n\0-+.0eu\u00a0\ud800');
    fc.assert(
      fc.property(fc.json({ maxDepth: 4 }), fc.nat(), fc.nat(1), splice, (json, at, removed, added) => {
        const cut = at % (json.length + 1);
        const text = json.slice(0, cut) + added + json.slice(cut + removed);
        expect(parseJson(text).value).toEqual(builtIn(text));
      }),
      { seed: 1, numRuns: 3000 },
    );
  });

  it.each([
    [' \n', 'line 2, column 1', 'the file is empty'],
    ['{\r\n  "a": 1,\r\n}', 'line 3, column 1', 'remove the comma'],
    ['{"a": 1\n "b": 2}', 'line 2, column 2', 'expected "," or "}"'],
    ['{ // note\n}', 'line 1, column 3', 'a comment'],
    ['{“a”: 1}', 'line 1, column 2', 'U+201C'],
    ['["\\d"]', 'line 1, column 3', 'unknown escape'],
    ['["a', 'line 1, column 4', 'found the end of the file'],
    ['['.repeat(100_000), `line 1, column ${MAX_JSON_DEPTH + 1}`, 'nested deeper'],
    ['{"a/b": [0, {"k": 1, "\\u006b": 2}]}', '/a~1b/1/k', 'duplicate key "k"'],
  ])('locates fault %#', (text, place, cause) => {
    expect(parseJson(text).findings).toEqual([{ severity: 'error', place, cause: expect.stringContaining(cause) }]);
  });
});
