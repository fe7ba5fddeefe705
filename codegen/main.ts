import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { generate } from './generate.ts';
import { checkSpecs } from './spec/check.ts';
import { formatFault } from './spec/faults.ts';
import { loadSpecs } from './spec/load.ts';

const SPECS = 'commands';
const OUTPUT = 'generated';
const MAX_HAND_PARSED = 10;

/** Rewrites generated/ from commands/. In our own specs a warning is as fatal as an error. */
function main(): number {
  const { specs, faults } = loadSpecs(SPECS);
  const complaints = [...faults, ...checkSpecs(specs)].map((fault) => `${SPECS}/${formatFault(fault)}`);
  if (specs.filter(({ spec }) => spec.hand_parsed !== undefined).length > MAX_HAND_PARSED) {
    complaints.push(`At most ${MAX_HAND_PARSED} commands may be hand_parsed. Extend the grammar instead.`);
  }
  if (complaints.length > 0) {
    console.error(complaints.join('\n'));
    return 1;
  }
  const files = generate(specs);
  rmSync(OUTPUT, { recursive: true, force: true });
  for (const [file, text] of files) {
    mkdirSync(dirname(join(OUTPUT, file)), { recursive: true });
    writeFileSync(join(OUTPUT, file), text);
  }
  return 0;
}

process.exitCode = main();
