import { WITHHELD } from '../../../generated/withheld.ts';
import type { Buffer } from '../bytes/buffer.ts';

const LONGEST_NAME = 32;
/** The commands whose second word decides, such as CLIENT. */
const DECIDED_BY_SECOND_WORD: ReadonlySet<string> = new Set(
  [...WITHHELD.keys()].filter((name) => name.includes('|')).map((name) => name.split('|')[0]),
);

/** Throws for a request after which the client could no longer pair replies with calls, or read them. */
export function refuseWithheld(words: readonly (string | Buffer)[]): void {
  const nameAt = (index: number): string => String(words[index]?.slice(0, LONGEST_NAME)).toLowerCase();
  const first = nameAt(0);
  const name = DECIDED_BY_SECOND_WORD.has(first) ? `${first}|${nameAt(1)}` : first;
  const reason = WITHHELD.get(name);
  if (reason !== undefined) throw new TypeError(`${name.replace('|', ' ').toUpperCase()} cannot be sent: ${reason}`);
}
