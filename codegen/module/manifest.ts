import { existsSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { MODULE_NAME } from '../../src/features/modules/loading/built.ts';
import { error, pointer, quote, type SpecFinding } from '../spec/faults.ts';
import { readJsonFile } from '../spec/files.ts';
import { isObject } from '../spec/normalise.ts';
import type { SpecFault } from '../spec/types.ts';

export const MANIFEST = 'module.json';
export const SPECS = 'commands';

export interface ModuleManifest {
  readonly name: string;
  readonly version: number;
}

export function isModuleFolder(directory: string): boolean {
  return (
    existsSync(join(directory, MANIFEST)) &&
    statSync(join(directory, SPECS), { throwIfNoEntry: false })?.isDirectory() === true
  );
}

/** Throws if the folder has none. */
export function readManifest(directory: string): { manifest: ModuleManifest | undefined; faults: SpecFault[] } {
  if (!existsSync(directory)) throw new Error(`the folder ${directory} does not exist`);
  if (!existsSync(join(directory, MANIFEST))) {
    throw new Error(`${directory} has no ${MANIFEST}, so it is no module's folder; "kvforge init" makes one`);
  }
  const { value, findings: syntax } = readJsonFile(join(directory, MANIFEST));
  const findings = value === undefined ? syntax : [...syntax, ...checkManifest(value)];
  const manifest =
    findings.length === 0 && isObject(value) ? { name: String(value.name), version: Number(value.version) } : undefined;
  return { manifest, faults: findings.map((finding) => ({ file: MANIFEST, ...finding })) };
}

function* checkManifest(value: unknown): Iterable<SpecFinding> {
  if (!isObject(value)) return yield error('', 'must be an object such as { "name": "hello", "version": 1 }');
  const { name = null, version = null, ...others } = value;
  if (typeof name !== 'string' || !MODULE_NAME.test(name)) {
    yield error('/name', `must be up to 64 letters, digits, "_" or "-", and not start with "-", unlike ${quote(name)}`);
  }
  if (typeof version !== 'number' || !Number.isInteger(version) || version < 0 || version >= 2 ** 31) {
    yield error('/version', `must be a whole number below 2^31, not ${quote(version)}`);
  }
  for (const field of Object.keys(others))
    yield error(pointer('', field), `unknown field ${quote(field)}; there are name and version`);
}

/** Where a build puts the module. */
export function builtPath(directory: string, { name }: ModuleManifest): string {
  return resolve(directory, 'dist', `${name}.cjs`);
}
