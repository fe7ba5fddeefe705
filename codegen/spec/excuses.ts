import { existsSync } from 'node:fs';
import { error, formatFault, pointer, quote, type SpecFinding } from './faults.ts';
import { readJsonFile } from './files.ts';
import { isObject } from './normalise.ts';

const EXAMPLE = '{ "shutdown#1": "It ends the server instead of answering." }';

/** Reads the reasons why reply branches cannot be reached, by branch. Throws if the file has a fault. */
export function readExcuses(file: string): Map<string, string> {
  const refusal = (finding: SpecFinding): Error => new Error(formatFault({ file, ...finding }));
  if (!existsSync(file)) throw refusal(error('', 'the file does not exist'));
  const { value, findings } = readJsonFile(file);
  if (findings.length > 0) throw refusal(findings[0]);
  if (!isObject(value)) throw refusal(error('', `excuses look like ${EXAMPLE}`));
  const excuses = new Map<string, string>();
  for (const [id, reason] of Object.entries(value)) {
    if (typeof reason !== 'string' || reason.trim() === '') {
      throw refusal(error(pointer('', id), `an excuse needs a reason in words, not ${quote(reason)}`));
    }
    excuses.set(id.trim().toLowerCase(), reason);
  }
  return excuses;
}
