// JavaScript callers are not type-checked, and a misspelt option must not be silently ignored.

import { inspect } from 'node:util';

export function badValue(name: string, expected: string, value: unknown): TypeError {
  return new TypeError(`'${name}' must be ${expected}, not ${inspect(value, { depth: 0, maxStringLength: 80 })}`);
}

export function checkOptionNames<Options>(method: string, options: Options, known: readonly (keyof Options)[]): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new TypeError(`${method} takes an object with the options ${known.join(', ')}`);
  }
  const unknown = Object.keys(options).find((name) => !known.some((candidate) => candidate === name));
  if (unknown !== undefined) throw new TypeError(`${method} has no option '${unknown}'. It has ${known.join(', ')}.`);
}

export function checkMilliseconds(ms: number): void {
  if (!Number.isFinite(ms) || ms < 0) throw badValue('ms', 'a finite number that is not negative', ms);
}
