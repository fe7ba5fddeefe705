import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkFolder } from '../../codegen/spec/report.ts';
import { holds } from '../support/properties.ts';
import { specFolder } from '../support/spec-folder.ts';
import { mangled } from '../support/wire-values.ts';

const COMMANDS = join(import.meta.dirname, '../../commands');
const FILES_A_RUN = 150;

const texts = readdirSync(COMMANDS, { recursive: true })
  .filter((file) => /^(generic|geo|sorted-set|stream)\b.*\.json$/.test(file))
  .sort()
  .map((file) => readFileSync(join(COMMANDS, file), 'latin1'));

/** Each value in a JSON document, as its holder and its key there. */
const placesIn = (holder) =>
  Object.entries(holder).flatMap(([key, value]) => [
    [holder, key],
    ...(typeof value === 'object' && value ? placesIn(value) : []),
  ]);

/** Well-formed JSON in which a few values are gone, are odd, or are copies of others. */
const reshaped = fc
  .tuple(
    fc.constantFrom(...texts),
    fc.array(
      fc.tuple(
        fc.nat(),
        fc.nat(),
        fc.constantFrom('copy', 'graft', undefined, null, [], {}, '', -1, 0, 1e99, true, '__proto__'),
      ),
      {
        minLength: 1,
        maxLength: 3,
      },
    ),
  )
  .map(([text, edits]) => {
    const spec = JSON.parse(text);
    const places = placesIn(spec);
    for (const [to, from, change] of edits) {
      const [[holder, key], [source, sourceKey]] = [to, from].map((at) => places[at % places.length]);
      const value = change === 'copy' || change === 'graft' ? source[sourceKey] : change;
      holder[change === 'graft' ? sourceKey : key] = structuredClone(value);
    }
    return JSON.stringify(spec);
  });

test.each([
  ['bytes', mangled(fc.constantFrom(...texts))],
  ['values', reshaped],
])('a spec with mangled %s loads or gets a fault with its cause', (_what, contents) => {
  const folder = specFolder({});
  // Compiling the schema costs more than reading a file, so a run has many files.
  const files = fc.array(contents, { minLength: FILES_A_RUN, maxLength: FILES_A_RUN });
  holds(
    fc.property(fc.noShrink(files), (all) => {
      for (const [index, content] of all.entries()) writeFileSync(join(folder, `${index}.json`), content, 'latin1');
      const { commands, faults } = checkFolder(folder);
      const faulty = new Set(faults.filter(({ severity }) => severity === 'error').map(({ file }) => file));
      expect(commands + faulty.size).toBeGreaterThanOrEqual(FILES_A_RUN);
      expect(faults.filter(({ cause }) => cause === '' || cause.includes('[object'))).toEqual([]);
    }),
    6,
  );
});
