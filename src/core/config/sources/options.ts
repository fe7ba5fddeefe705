import { textToBinary } from '../../bytes/bytes.ts';
import { findDirective } from '../directives/index.ts';
import type { ConfigOptions } from '../settings.ts';
import { type ConfigEntry, ConfigError, quoted } from './entry.ts';

const LOCATION = "the 'config' option";

/** Reads `createServer({ config })`. Throws `ConfigError`. */
export function entriesFromOptions(options: ConfigOptions): ConfigEntry[] {
  // JavaScript callers are not type-checked.
  if (typeof options !== 'object' || options === null || Symbol.iterator in options) {
    throw new ConfigError(`Bad configuration in ${LOCATION}: expected an object of directive names and values`);
  }
  return Object.entries(options)
    .filter(([, option]) => option !== undefined)
    .map(([name, option]) => toEntry(textToBinary(name), option));
}

function toEntry(name: string, option: unknown): ConfigEntry {
  const items: unknown[] = Array.isArray(option) ? option : [option];
  const words = items.length === 0 ? [''] : items.map((item) => textToBinary(spell(name, item)));
  return { location: LOCATION, line: [name, ...words.map(quoted)].join(' '), words: [name, ...words] };
}

function spell(name: string, item: unknown): string {
  if (typeof item === 'boolean') return item ? 'yes' : 'no';
  if (typeof item === 'string' || typeof item === 'number' || typeof item === 'bigint') {
    return findDirective(name)?.directive.spell?.(item) ?? String(item);
  }
  const cause = `argument must be a string, a number or a boolean, not ${item === null ? 'null' : typeof item}`;
  throw new ConfigError(cause, { location: LOCATION, line: name });
}
