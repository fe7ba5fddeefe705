import { expect, test } from 'vitest';
import { code, codeBlock, prose } from '../../codegen/reference/markdown.ts';
import { referencePages } from '../../codegen/reference/pages.ts';
import { requireSpecs } from '../../codegen/spec/report.ts';
import { commandSpec, specFolder } from '../support/spec-folder.ts';

test('a page has the syntax, facts, replies and history of each command, and the index links to it', () => {
  const PEEK = commandSpec({
    summary: 'Looks at <it>.',
    group: 'sorted_set',
    complexity: 'O(N*M)',
    arity: -1,
    command_flags: ['READONLY'],
    deprecated_since: '2.0.0',
    replaced_by: '`LOOK`',
    history: [['1.2.0', 'Takes `ALL`.']],
    arguments: [{ name: 'all', type: 'pure-token', token: 'ALL', optional: true }],
    reply_schema: {
      oneOf: [
        { type: 'null', description: 'Nothing.' },
        { when: { all: ['all'] }, type: 'object', required: ['n'], properties: { n: { items: { type: 'number' } } } },
      ],
    },
  });
  const pages = referencePages(requireSpecs(specFolder({ 'a.json': { PEEK } })));
  expect([...pages.keys()]).toEqual(['sorted-set.md', 'README.md']);
  expect(pages.get('README.md')).toContain('- [PEEK](sorted-set.md#peek): Looks at \\<it\\>.');
  expect(pages.get('sorted-set.md').split('\n\n').slice(3)).toEqual([
    '## PEEK',
    'Looks at \\<it\\>.',
    '```text\nPEEK [ALL]\n```',
    '- Since: 1.0.0\n- Deprecated: since 2.0.0; use `LOOK`\n- Complexity: O(N\\*M)\n- ACL categories: `@read`, `@slow`',
    'Reply:',
    '1. null. Nothing.\n2. with ALL: map\n   - `n`: array\n     - each item: double',
    'History:',
    '- 1.2.0: Takes `ALL`.\n',
  ]);
});

test.each([
  ['![a](b) <i> &amp; _c_ ~d~ $e$ {{f}}', '!\\[a\\](b) \\<i\\> \\&amp; \\_c\\_ \\~d\\~ \\$e\\$ \\{\\{f\\}\\}'],
  ['a\r\n\r\n# b | c', 'a \\# b \\| c'],
  ['    - a', '\\- a'],
  ['1. a', '1\\. a'],
  ['`<a>` and `<b>', '`<a>` and \\`\\<b\\>'],
  ['```<a>```', '\\`\\`\\`\\<a\\>\\`\\`\\`'],
  ['\\`<a>`', '\\\\`<a>`'],
  ['`a`<b>``', '`a`\\<b\\>\\`\\`'],
])('%j stays text', (text, expected) => {
  expect(prose(text)).toBe(expected);
});

test('code cannot close its own fence', () => {
  expect(code('`a``')).toBe('``` `a`` ```');
  expect(codeBlock(['a\n```\nb'])).toBe('````text\na ``` b\n````');
});
