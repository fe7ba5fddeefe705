import type { Buffer } from '../bytes/buffer.ts';

const UNPAIRED = 'its replies could not be told from those of other calls';
const NEEDS_RESP3 = 'the client needs RESP3; open a new connection instead';
const USE_SUBSCRIPTION = 'use subscribe, psubscribe or ssubscribe, and close what they return';

/** The commands that have no generated method and that `call` refuses, with the reason. */
export const WITHHELD: ReadonlyMap<string, string> = new Map([
  ...['monitor', 'sync', 'psync', 'replconf', 'client|reply'].map((name) => [name, UNPAIRED] as const),
  ...['', 'p', 's'].flatMap((prefix) =>
    ['subscribe', 'unsubscribe'].map((name) => [prefix + name, USE_SUBSCRIPTION] as const),
  ),
  ['reset', NEEDS_RESP3],
]);

const LONGEST_NAME = 32;

export function refuseWithheld(words: readonly (string | Buffer)[]): void {
  const nameAt = (index: number): string => String(words[index]?.slice(0, LONGEST_NAME)).toLowerCase();
  const first = nameAt(0);
  const name = first === 'client' || first === 'hello' ? `${first}|${nameAt(1)}` : first;
  const reason = name === 'hello|2' ? NEEDS_RESP3 : WITHHELD.get(name);
  if (reason !== undefined) throw new TypeError(`${name.replace('|', ' ').toUpperCase()} cannot be sent: ${reason}`);
}
