import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { generate } from './generate.ts';
import { modelCommands } from './model/command.ts';
import { checkHandlers, findHandlers } from './model/handlers.ts';
import { checkHandlerParsing, checkOwnSpecs } from './model/own-rules.ts';
import { directivesPage } from './reference/directives.ts';
import { referencePages } from './reference/pages.ts';
import { checkSpecs } from './spec/check.ts';
import { formatFault } from './spec/faults.ts';
import { loadSpecs } from './spec/load.ts';

const SPECS = 'commands';
const SOURCES = 'src';
const OUTPUT = 'generated';
const REFERENCE = 'docs/commands';
const DIRECTIVE_REFERENCE = 'docs/directives.md';
const MAX_HAND_PARSED = 10;

/** Rewrites generated/ and the reference pages under docs/. In our own specs a warning is as fatal as an error. */
function main(): number {
  const { specs, faults } = loadSpecs(SPECS);
  const complaints = [...faults, ...checkSpecs(specs)].map((fault) => `${SPECS}/${formatFault(fault)}`);
  if (specs.filter(({ spec }) => spec.hand_parsed !== undefined).length > MAX_HAND_PARSED) {
    complaints.push(`At most ${MAX_HAND_PARSED} commands may be hand_parsed. Extend the grammar instead.`);
  }
  const handlers = findHandlers(SOURCES);
  if (complaints.length === 0) {
    const commands = modelCommands(specs);
    const handled = commands.filter(({ role }) => role === 'handled').map(({ name }) => name);
    complaints.push(
      ...checkOwnSpecs(commands).map((complaint) => `${SPECS}/${complaint}`),
      ...checkHandlers(handlers, handled),
      ...checkHandlerParsing(commands, handlers),
    );
  }
  if (complaints.length > 0) {
    console.error(complaints.join('\n'));
    return 1;
  }
  replaceFolder(OUTPUT, generate(specs, handlers));
  replaceFolder(REFERENCE, referencePages(specs));
  writeFileSync(DIRECTIVE_REFERENCE, directivesPage());
  return 0;
}

function replaceFolder(folder: string, files: ReadonlyMap<string, string>): void {
  rmSync(folder, { recursive: true, force: true });
  for (const [file, text] of files) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), text);
  }
}

process.exitCode = main();
