import { cpSync, existsSync, mkdirSync, readdirSync, realpathSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeThrown } from '../../src/features/modules/errors.ts';
import { checkSpecs } from '../spec/check.ts';
import { compareText, error } from '../spec/faults.ts';
import { type LoadResult, loadSpecs } from '../spec/load.ts';
import type { SpecFault } from '../spec/types.ts';
import { readBuiltModule } from './built-file.ts';
import { bundleModule } from './bundle.ts';
import { checkModuleSpecs } from './checks.ts';
import { generateModule } from './generate.ts';
import { builtPath, readManifest, SPECS } from './manifest.ts';
import { KIT } from './target.ts';

const ENTRIES = ['index.ts', 'index.js', 'index.mts', 'index.mjs'];
const GENERATED = 'generated';

/** What `kvforge build --json` prints. */
export interface BuildReport {
  /** The absolute path of the module, or null if it has errors. */
  readonly path: string | null;
  readonly commands: number;
  readonly faults: readonly SpecFault[];
}

/** `kit` is the folder that is copied into every module. Throws if it cannot run. A failure keeps the last good file. */
export async function buildModule(given: string, kit: string): Promise<BuildReport> {
  const { manifest, faults: manifestFaults } = readManifest(given);
  const directory = realpathSync(given);
  const entry = ENTRIES.find((name) => existsSync(join(directory, name)));
  if (entry === undefined) throw new Error(`${given} has neither an index.ts nor an index.js`);
  const { specs, faults: specFaults } = loadModuleSpecs(directory);
  const commands = specs.length;
  if (manifest === undefined || specFaults.length > 0)
    return { path: null, commands, faults: [...manifestFaults, ...specFaults] };

  writeGenerated(join(directory, GENERATED), generateModule(manifest, specs), kit);
  const { text, faults } = await bundleModule(directory, entry);
  if (text === undefined) return { path: null, commands, faults };
  const path = builtPath(directory, manifest);
  const cause = writeIfItLoads(path, text);
  if (cause === undefined) return { path, commands, faults };
  return { path: null, commands, faults: [...faults, { file: entry, ...error('', cause) }] };
}

/** A warning is an error here, because it stands in the way of a parser. */
function loadModuleSpecs(directory: string): LoadResult {
  if (!existsSync(join(directory, SPECS))) return { specs: [], faults: [] };
  const { specs, faults } = loadSpecs(join(directory, SPECS));
  const all = [...faults, ...checkSpecs(specs), ...checkModuleSpecs(specs)].sort((a, b) => compareText(a.file, b.file));
  return { specs, faults: all.map((fault) => ({ ...fault, severity: 'error', file: `${SPECS}/${fault.file}` })) };
}

function writeGenerated(folder: string, files: ReadonlyMap<string, string>, kit: string): void {
  if (existsSync(folder) && readdirSync(folder).length > 0 && !existsSync(join(folder, KIT))) {
    throw new Error(`${folder} holds files that kvforge did not write, and a build would replace them; move them away`);
  }
  rmSync(folder, { recursive: true, force: true });
  cpSync(kit, join(folder, KIT), { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }\n');
  for (const [name, text] of files) writeFileSync(join(folder, name), text);
}

/** Runs the file's top level as a server would, which finds a handler that is missing. Returns the cause if it fails. */
function writeIfItLoads(path: string, text: string): string | undefined {
  const trial = `${path}.${process.pid}.tmp`;
  mkdirSync(join(path, '..'), { recursive: true });
  writeFileSync(trial, text);
  try {
    readBuiltModule(trial);
  } catch (thrown) {
    rmSync(trial);
    return describeThrown(thrown).message;
  }
  renameSync(trial, path);
  return undefined;
}
