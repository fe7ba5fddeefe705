import { join } from 'node:path';
import { compareText, error, type SpecFinding } from './faults.ts';
import { listSpecFiles, readJsonFile } from './files.ts';
import { isObject, normaliseCommand } from './normalise.ts';
import { createSchemaValidator, type SchemaValidator } from './schema.ts';
import type { CommandSpec, LoadedSpec, SpecFault } from './types.ts';

export interface LoadResult {
  /** The commands of the files that pass the schema, sorted by name. */
  readonly specs: LoadedSpec[];
  readonly faults: SpecFault[];
}

const EXAMPLE = '{ "GET": { "summary": ... } }';

/** Loads every spec in and below a folder. Throws if the folder cannot be read; a bad file is a fault. */
export function loadSpecs(directory: string): LoadResult {
  const validate = createSchemaValidator();
  const specs: LoadedSpec[] = [];
  const faults: SpecFault[] = [];
  for (const file of listSpecFiles(directory)) {
    const { value, findings: syntax } = readJsonFile(join(directory, file));
    const findings = value === undefined ? syntax : [...syntax, ...normaliseAndValidate(value, validate)];
    for (const finding of findings) faults.push({ file, ...finding });
    if (findings.length > 0) continue;
    for (const [key, spec] of commandsIn(value as Record<string, CommandSpec>)) {
      const name = spec.container === undefined ? key : `${spec.container}|${key}`;
      specs.push({ file, key, name: name.toLowerCase(), spec, namesSchema: isObject(value) && '$schema' in value });
    }
  }
  return { specs: specs.sort((a, b) => compareText(a.name, b.name)), faults };
}

function commandsIn<Command>(content: Record<string, Command>): [key: string, command: Command][] {
  return Object.entries(content).filter(([key]) => key !== '$schema');
}

function normaliseAndValidate(content: unknown, validate: SchemaValidator): SpecFinding[] {
  if (!isObject(content) || commandsIn(content).length === 0) {
    return [error('', `the file defines no command; a spec looks like ${EXAMPLE}`)];
  }
  if (typeof content.summary === 'string' || typeof content.arity === 'number') {
    return [error('', `the fields must stand under the command's name, as in ${EXAMPLE}`)];
  }
  for (const [, command] of commandsIn(content)) normaliseCommand(command);
  return validate(content);
}
