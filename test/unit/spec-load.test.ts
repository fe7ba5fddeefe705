import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { formatFault } from '../../codegen/spec/faults.ts';
import { MAX_FILE_BYTES, MAX_FILES, MAX_FOLDER_DEPTH } from '../../codegen/spec/files.ts';
import { loadSpecs } from '../../codegen/spec/load.ts';
import { commandSpec, keySpec, specFolder } from '../support/spec-folder.ts';

const load = (files) => loadSpecs(specFolder(files));
const argument = (fields) => ({ arguments: [{ name: 'n', type: 'integer', ...fields }] });

describe('loadSpecs', () => {
  it('reads subfolders, names subcommands and sorts by name', () => {
    const { specs, faults } = load({
      'a/z.JSON': { $schema: '../command.schema.json', ZED: commandSpec() },
      'b/c/box-open.json': { OPEN: commandSpec({ container: 'BOX' }) },
      'box.json': { Box: commandSpec() },
      'README.md': 'not a spec',
      '._box.json': 'not a spec',
      'node_modules/x/package.json': {},
    });
    expect(faults).toEqual([]);
    expect(specs.map(({ file, key, name }) => [file, key, name])).toEqual([
      ['box.json', 'Box', 'box'],
      ['b/c/box-open.json', 'OPEN', 'box|open'],
      ['a/z.JSON', 'ZED', 'zed'],
    ]);
  });

  it('normalises letter case and quoted booleans', () => {
    const spec = commandSpec({
      group: 'String',
      function: 'thingCommand',
      command_flags: ['write'],
      acl_categories: ['String'],
      command_tips: ['request_policy:all_nodes'],
      key_specs: [keySpec('rw', 'access')],
      parsed_as: [{ name: 'b', type: 'Block', ...argument({ multiple: 'true', optional: 'false' }) }],
    });
    expect(load({ 'x.json': { X: spec } }).specs[0].spec).toMatchObject({
      group: 'string',
      command_flags: ['WRITE'],
      acl_categories: ['STRING'],
      command_tips: ['REQUEST_POLICY:ALL_NODES'],
      key_specs: [{ flags: ['RW', 'ACCESS'] }],
      parsed_as: [{ type: 'block', arguments: [{ multiple: true, optional: false }] }],
    });
  });

  it('reads UTF-16 with a mark and CRLF like a clean file', () => {
    const content = { X: commandSpec({ summary: 'Naïve.' }) };
    const saved = Buffer.from(`\ufeff${JSON.stringify(content, null, 2).replaceAll('\n', '\r\n')}`, 'utf16le');
    expect(load({ 'x.json': saved }).specs[0].spec).toEqual(content.X);
  });

  it.each([
    [{ arity: undefined }, '', 'the field "arity" is missing'],
    [{ arity: '2' }, '/arity', 'must be an integer, not "2"'],
    [{ sumary: 'x' }, '/sumary', 'unknown field "sumary"; did you mean "summary"?'],
    [{ commandFlags: [] }, '/commandFlags', 'did you mean "command_flags"?'],
    [{ command_flags: ['WRTIE'] }, '/command_flags/0', 'did you mean "WRITE"?'],
    [{ command_flags: ['FAST', 'fast'] }, '/command_flags', 'lists "FAST" twice'],
    [{ acl_categories: ['@hash'] }, '/acl_categories/0', 'did you mean "HASH"?'],
    [{ doc_flags: ['OLD'] }, '/doc_flags/0', 'expected one of DEPRECATED, SYSCMD'],
    [{ since: '7' }, '/since', 'must be a version such as 7.4.0, not "7"'],
    [{ errors: { unexpected: 'ERR a\r\n+OK' } }, '/errors/unexpected', 'one line that starts with an error code'],
    [{ key_specs: [{ ...keySpec('RO'), find_keys: {} }] }, '/key_specs/0/find_keys', 'range, keynum, unknown'],
    [argument({ type: 'intger' }), '/arguments/0/type', 'did you mean "integer"?'],
    [argument({ scalar: 'streamId' }), '/arguments/0/scalar', 'kebab-case'],
    [argument({ maximum: 2 ** 63 }), '/arguments/0/maximum', 'a string of digits if it is beyond 2^53'],
    [{ reply_schema: { items: [{ type: 'strng' }] } }, '/reply_schema/items/0/type', 'did you mean "string"?'],
    [{ reply_schema: { oneOf: [{ minitems: 1 }] } }, '/reply_schema/oneOf/0/minitems', 'did you mean "minItems"?'],
    [{ reply_schema: { additionalProperties: 3 } }, '/reply_schema/additionalProperties', 'must be an object'],
    [{ reply_schema: { anyOf: [] } }, '/reply_schema/anyOf', 'must not be empty'],
  ])('reports %j once', (fields, place, cause) => {
    expect(load({ 'x.json': { X: commandSpec(fields) } })).toEqual({
      specs: [],
      faults: [{ severity: 'error', file: 'x.json', place: `/X${place}`, cause: expect.stringContaining(cause) }],
    });
  });

  it.each([
    ['an empty object', {}, 'defines no command'],
    ['null', 'null', 'defines no command'],
    ['a spec without its name', commandSpec(), "under the command's name"],
    ['a name with a space', { 'A B': commandSpec() }, '/A B: error: must be a command name'],
    ['a legacy code page', Buffer.from('{\n"\xe9"', 'latin1'), 'line 2, column 2: error: the text is not valid UTF-8'],
    ['UTF-32', Buffer.from('fffe00007b000000', 'hex'), 'UTF-32'],
    ['a huge file', ' '.repeat(MAX_FILE_BYTES + 1), `the limit is ${MAX_FILE_BYTES}`],
  ])('refuses %s and goes on', (_what, content, line) => {
    const { specs, faults } = load({ 'bad.json': content, 'good.json': { GOOD: commandSpec() } });
    expect(faults.map(formatFault)).toEqual([expect.stringContaining(line)]);
    expect(specs.map(({ name }) => name)).toEqual(['good']);
  });

  it('reads a folder once when a link leads back to it, and reports a dangling link', () => {
    const folder = specFolder({ 'a/x.json': { X: commandSpec() } });
    symlinkSync(folder, join(folder, 'a/loop'));
    symlinkSync(join(folder, 'nowhere'), join(folder, 'gone.json'));
    expect(loadSpecs(folder)).toMatchObject({ specs: [{ name: 'x' }], faults: [{ file: 'gone.json' }] });
  });

  it('refuses a folder that is too deep or too large', () => {
    expect(() => load({ [`${'d/'.repeat(MAX_FOLDER_DEPTH + 1)}x.json`]: '' })).toThrow('folders deep');
    const many = Object.fromEntries(Array.from({ length: MAX_FILES + 1 }, (_, index) => [`${index}.json`, '']));
    expect(() => load(many)).toThrow(`more than ${MAX_FILES} .json files`);
  });
});
