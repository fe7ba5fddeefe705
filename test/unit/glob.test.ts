import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Bytes } from '../../src/core/bytes/bytes.ts';
import { matchesGlob } from '../../src/core/bytes/glob.ts';

/** The neighbouring bytes would change the result if they were read. */
const view = (text) => Bytes.from(`*${text}]*`).slice(1, text.length + 1);
const matches = (pattern, subject, ignoreCase = false) => matchesGlob(view(pattern), view(subject), ignoreCase);

describe('matchesGlob', () => {
  // Confirmed with Redis 7.4.1 on x86-64.
  it.each([
    ['', '', true],
    ['*', '', false],
    ['', 'a', false],
    ['a**', 'a', true],
    ['a*?', 'a', false],
    ['*ab', 'aab', true],
    ['a?c', 'a\0c', true],
    ['\\*', '*', true],
    ['\\*', 'a', false],
    ['a\\', 'a\\', true],
    ['[z-a]', 'm', true],
    ['[^a-c]', 'b', false],
    ['[!a]', 'b', false],
    ['[]', ']', false],
    ['[]a]', 'a', false],
    ['[^]', 'x', true],
    ['[', '[', false],
    ['[^', 'x', true],
    ['[ab', 'b', true],
    ['[a*', 'ab', false],
    ['[a-', '-', true],
    ['[a-]', '_', true],
    ['[a-]', '-', false],
    ['[\\]]', ']', true],
    ['[\\', '\\', true],
    ['[\\a-c]', 'b', false],
    ['[\x80-\xff]', '\xc0', true],
    ['[a-\xff]', '\xc0', false],
    ['[a-\xff]', '0', true],
  ])('%j against %j is %s', (pattern, subject, expected) => {
    expect(matches(pattern, subject)).toBe(expected);
  });

  it.each([
    ['hel*O', 'HELlo', true],
    ['\\a', 'A', true],
    ['[a]', 'A', true],
    ['[\\a]', 'A', false],
    ['[A-C]', 'b', true],
    ['[Z-a]', '_', false],
    ['\xc0', '\xe0', false],
    ['[\x80-a]', '0', false],
    ['[\xff-a]', '0', true],
  ])('%j against %j, ignoring case, is %s', (pattern, subject, expected) => {
    expect(matches(pattern, subject, true)).toBe(expected);
  });

  it('gives up past 1000 runs of stars', () => {
    expect(matches(`${'**a'.repeat(1000)}*`, 'a'.repeat(1001))).toBe(true);
    expect(matches('*a'.repeat(1001), 'a'.repeat(1001))).toBe(false);
  });

  it('ends on a pattern that makes naive backtracking exponential', () => {
    expect(matches(`${'a*'.repeat(200)}b`, 'a'.repeat(10_000))).toBe(false);
  });

  it('agrees with a regular expression on well-formed patterns', () => {
    const asRegex = { '*': '.*', '?': '.', a: 'a', B: 'B', '\\*': '\\*', '[a-b]': '[ab]', '[^a*]': '[^a*]' };
    const elements = fc.array(fc.constantFrom('*', ...Object.keys(asRegex)), { maxLength: 6 });
    const subjects = fc.string({ unit: fc.constantFrom(...'aabB*'), minLength: 1, maxLength: 7 });
    const property = fc.property(elements, subjects, fc.boolean(), (pattern, subject, ignoreCase) => {
      const model = new RegExp(`^${pattern.map((element) => asRegex[element]).join('')}$`, ignoreCase ? 'i' : '');
      expect(matches(pattern.join(''), subject, ignoreCase)).toBe(model.test(subject));
    });
    fc.assert(property, { seed: 1, numRuns: 5000 });
  });
});
