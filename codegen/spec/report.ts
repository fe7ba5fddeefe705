import { statSync } from 'node:fs';
import { join } from 'node:path';
import { isModuleFolder, SPECS } from '../module/manifest.ts';
import { checkSpecs } from './check.ts';
import { compareText, formatFault } from './faults.ts';
import { type LoadResult, loadSpecs } from './load.ts';
import type { LoadedSpec, SpecFault } from './types.ts';

/** What `kvforge check --json` prints. */
export interface CheckReport {
  /** The commands and subcommands that passed the schema. */
  readonly commands: number;
  readonly errors: number;
  readonly warnings: number;
  readonly faults: readonly SpecFault[];
}

const MAX_QUOTED_ERRORS = 10;

/** Loads and checks a folder. Throws if there is nothing to check, which must not look like a pass. */
export function checkFolder(directory: string): CheckReport {
  const { specs, faults } = loadAndCheck(directory);
  const errors = faults.filter(isError).length;
  return { commands: specs.length, errors, warnings: faults.length - errors, faults };
}

/** The specs of a folder, for a tool that would mislead if one were missing. Throws if any has an error. */
export function requireSpecs(directory: string): LoadedSpec[] {
  const { specs, faults } = loadAndCheck(directory);
  const errors = faults.filter(isError);
  if (errors.length === 0) return specs;
  const heading = `the specs in ${directory} have ${count(errors.length, 'error')}; "kvforge check" lists every fault`;
  throw new Error([heading, ...errors.slice(0, MAX_QUOTED_ERRORS).map(formatFault)].join('\n'));
}

function isError({ severity }: SpecFault): boolean {
  return severity === 'error';
}

function loadAndCheck(directory: string): LoadResult {
  const stats = statSync(directory, { throwIfNoEntry: false });
  if (stats === undefined) throw new Error(`the folder ${directory} does not exist`);
  if (!stats.isDirectory()) throw new Error(`${directory} is not a folder; name the folder that holds the specs`);
  const loaded = loadSpecs(isModuleFolder(directory) ? join(directory, SPECS) : directory);
  const faults = [...loaded.faults, ...checkSpecs(loaded.specs)].sort((a, b) => compareText(a.file, b.file));
  if (loaded.specs.length === 0 && faults.length === 0) throw new Error(`${directory} holds no .json files`);
  return { specs: loaded.specs, faults };
}

export function formatReport({ commands, errors, warnings, faults }: CheckReport): string {
  const totals = `${count(commands, 'command')} loaded, ${count(errors, 'error')}, ${count(warnings, 'warning')}`;
  return [...faults.map(formatFault), totals].join('\n');
}

function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}
