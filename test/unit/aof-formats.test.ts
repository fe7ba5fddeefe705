import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { CommandWriter } from '../../src/core/aof/command-writer.ts';
import { AofFormatError, CommandReader } from '../../src/features/persistence/aof/command-reader.ts';
import { formatManifest, ManifestError, parseManifest } from '../../src/features/persistence/aof/manifest.ts';
import { commands } from '../support/aof.ts';
import { holds } from '../support/properties.ts';

const binary = fc.uint8Array({ maxLength: 12 }).map((bytes) => Buffer.from(bytes).toString('latin1'));
const requests = fc.array(fc.array(binary, { minLength: 1, maxLength: 12 }), { minLength: 1, maxLength: 6 });
const insertion = fc.oneof(binary, fc.constantFrom('\r', '\n', '*', '$', '9', '-1', '99999999999', '"', ' ', '/'));
const edits = fc.array(fc.tuple(fc.nat(), fc.nat(3), insertion), { minLength: 1, maxLength: 3 });

function mangle(text, changes) {
  return changes.reduce((result, [place, removed, added]) => {
    const at = place % (result.length + 1);
    return result.slice(0, at) + added + result.slice(at + removed);
  }, text);
}

function read(text, chunkBytes) {
  const file = Buffer.from(text, 'latin1');
  const readAt = (target, offset, length, position) => file.copy(target, offset, position, position + length);
  const reader = new CommandReader(readAt, 0, file.length, chunkBytes);
  const found = [];
  for (let item = reader.next(); ; item = reader.next()) {
    if (item === 'end' || item === 'cut') return { found: found.map((words) => words.map(String)), ending: item };
    if (item !== 'annotation') found.push(item);
  }
}

describe('commands', () => {
  test('are written as a client sends them', () => {
    const lengths = fc.array(fc.constantFrom(0, 9, 10, 100, 65_500, 65_536, 100_000), { minLength: 1, maxLength: 5 });
    holds(
      fc.property(fc.array(lengths, { maxLength: 4 }), (all) => {
        const written = all.map((sizes) => sizes.map((size, index) => String(index).repeat(size)));
        const chunks = [];
        const writer = new CommandWriter((chunk) => chunks.push(chunk));
        for (const words of written) writer.command(words);
        writer.flush();
        expect(Buffer.concat(chunks).toString('latin1') === commands(...written)).toBe(true);
      }),
    );
  });

  test('are read up to wherever the file is cut', () => {
    holds(
      fc.property(requests, fc.nat(), fc.integer({ min: 1, max: 64 }), (written, place, chunkBytes) => {
        const text = commands(...written);
        const length = place % (text.length + 1);
        const found = written.filter((_, index) => commands(...written.slice(0, index + 1)).length <= length);
        const ending = commands(...found).length === length ? 'end' : 'cut';
        expect(read(text.slice(0, length), chunkBytes)).toEqual({ found, ending });
        expect(read(text, chunkBytes)).toEqual({ found: written, ending: 'end' });
      }),
      500,
    );
  });

  test('that are mangled give the same outcome in any chunks, and a fault has its offset', () => {
    const outcome = (text, chunkBytes) => {
      try {
        return read(text, chunkBytes);
      } catch (error) {
        expect(error).toBeInstanceOf(AofFormatError);
        expect(text[error.offset]).toBeDefined();
        return error.offset;
      }
    };
    holds(
      fc.property(requests, edits, (written, changes) => {
        const text = mangle(commands(...written), changes);
        expect(outcome(text, 1)).toEqual(outcome(text, 4096));
      }),
      2000,
    );
  });
});

describe('a manifest', () => {
  const stem = fc.string({ unit: fc.constantFrom(...'a. \n\r\t"\'#é😀\x01') });
  const manifests = fc.tuple(stem, fc.boolean(), fc.nat(2), fc.nat(2)).map(([name, hasBase, more, old]) => {
    const parts = (length, kind) =>
      Array.from({ length }, (_, index) => ({ name: `${name}.${index}.${kind}`, sequence: index + 1 }));
    return { base: parts(Number(hasBase), 'b')[0], increments: parts(more + 1, 'i'), history: parts(old, 'h') };
  });

  test('keeps any names', () => {
    holds(fc.property(manifests, (manifest) => void expect(parseManifest(formatManifest(manifest))).toEqual(manifest)));
  });

  test('that is mangled is refused, or names only files in its folder', () => {
    holds(
      fc.property(manifests, edits, (manifest, changes) => {
        let parsed = manifest;
        try {
          parsed = parseManifest(mangle(formatManifest(manifest), changes));
        } catch (error) {
          expect(error).toBeInstanceOf(ManifestError);
        }
        for (const { name } of [...parsed.increments, ...parsed.history]) expect(name).toMatch(/^[^/\\]+$/);
      }),
      2000,
    );
  });

  test.each([
    ['', 'Found an empty AOF manifest'],
    ['file a seq 1 type b\nfile b seq 2 type b', 'Found duplicate base file information, at line 2'],
    ['file a seq 2 type i\nfile b seq 2 type i', 'Found a non-monotonic sequence number'],
    ['file a seq 1 type i\nfile a seq 1 type h', 'names a file twice'],
    ['file a seq 1 type i\n\nfile c seq 3 type i', 'a blank line, at line 2'],
    ['file a seq 1 type x', 'Unknown AOF file type'],
    ['file ../a seq 1 type i', "leads out of the AOF's folder"],
    [`file ${'a'.repeat(1024)} seq 1 type i`, 'too long line'],
  ])('refuses case %#', (text, cause) => expect(() => parseManifest(text)).toThrow(cause));
});
