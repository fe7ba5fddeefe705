import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import commandTemplate from '../templates/init/command.hbs?raw';
import indexTemplate from '../templates/init/index.hbs?raw';
import tsconfigTemplate from '../templates/init/tsconfig.hbs?raw';
import { MANIFEST, SPECS } from './manifest.ts';

const LONGEST_NAME = 64;
/** For a folder whose name has no Latin letter or digit. */
const FALLBACK_NAME = 'mymodule';

/** What `kvforge init --json` prints. */
export interface InitReport {
  readonly name: string;
  readonly command: string;
  readonly files: readonly string[];
}

/** Writes a small module. Throws, and writes nothing, if that would replace a file. */
export function initModule(directory: string): InitReport {
  const name = moduleNameFor(basename(resolve(directory)));
  const command = `${name}.greet`.toLowerCase();
  // The name has only letters, digits and dashes, so it is text wherever it stands.
  const fill = (template: string): string =>
    template.replaceAll('{{command}}', command).replaceAll('{{COMMAND}}', command.toUpperCase());
  const files = new Map([
    [MANIFEST, `{ "name": "${name}", "version": 1 }\n`],
    [`${SPECS}/greet.json`, fill(commandTemplate)],
    ['index.ts', fill(indexTemplate)],
    ['tsconfig.json', tsconfigTemplate],
  ]);
  const taken = [...files.keys()].find((file) => existsSync(join(directory, file)));
  if (taken !== undefined) throw new Error(`${join(directory, taken)} exists already; name a new folder`);
  if (!existsSync(join(directory, '.gitignore'))) files.set('.gitignore', 'dist/\ngenerated/\nnode_modules/\n');
  for (const [file, text] of files) {
    mkdirSync(dirname(join(directory, file)), { recursive: true });
    writeFileSync(join(directory, file), text, { flag: 'wx' });
  }
  return { name, command, files: [...files.keys()] };
}

/** `Café au lait` as `Cafe-au-lait`. */
function moduleNameFor(folder: string): string {
  const plain = folder.normalize('NFKD').replace(/\p{Mark}/gu, '');
  const dashed = plain.replace(/[^\w-]+/g, '-').replace(/^-+/, '');
  return dashed.slice(0, LONGEST_NAME).replace(/-+$/, '') || FALLBACK_NAME;
}
