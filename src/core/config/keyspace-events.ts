import { BadValue, type DirectiveSyntax } from './directive.ts';

/** The bits of `settings['notify-keyspace-events']`. */
export const EventClass = {
  Keyspace: 1,
  Keyevent: 2,
  Generic: 4,
  String: 8,
  List: 16,
  Set: 32,
  Hash: 64,
  SortedSet: 128,
  Expired: 256,
  Evicted: 512,
  Stream: 1024,
  KeyMiss: 2048,
  Module: 8192,
  New: 16384,
} as const;

/** The class of an event that reaches listeners in the process, and is never published to subscribers. */
export const UNPUBLISHED_CLASS = 0;

export type EventClass = (typeof EventClass)[keyof typeof EventClass];

type ClassesByLetter = Readonly<Record<string, number>>;

const COVERED_BY_A: ClassesByLetter = {
  g: EventClass.Generic,
  $: EventClass.String,
  l: EventClass.List,
  s: EventClass.Set,
  h: EventClass.Hash,
  z: EventClass.SortedSet,
  x: EventClass.Expired,
  e: EventClass.Evicted,
  t: EventClass.Stream,
  d: EventClass.Module,
};
const ALL = Object.values(COVERED_BY_A).reduce((mask, bit) => mask | bit);
const ALWAYS_SPELLED: ClassesByLetter = { K: EventClass.Keyspace, E: EventClass.Keyevent, m: EventClass.KeyMiss };
const SINGLE: ClassesByLetter = { ...COVERED_BY_A, n: EventClass.New, ...ALWAYS_SPELLED };
const ACCEPTED: ClassesByLetter = { A: ALL, ...SINGLE };

export function keyspaceEvents(): DirectiveSyntax<number, string> {
  return {
    initial: { value: 0, text: '' },
    accepts: `letters of \`${Object.keys(ACCEPTED).join('')}\``,
    write: ({ value, text }) => [`"${text}${value & EventClass.New && !text.includes('n') ? 'n' : ''}"`],
    parse([letters]) {
      let mask = 0;
      for (const letter of letters) {
        if (!(letter in ACCEPTED)) throw new BadValue("Invalid event class character. Use 'Ag$lshzxeKEtmdn'.");
        mask |= ACCEPTED[letter];
      }
      // Redis 7.4 does not report `n` beside `A`, although `A` does not cover it.
      return { value: mask, text: (mask & ALL) === ALL ? `A${spell(mask, ALWAYS_SPELLED)}` : spell(mask, SINGLE) };
    },
  };
}

function spell(mask: number, letters: ClassesByLetter): string {
  return Object.keys(letters)
    .filter((letter) => mask & letters[letter])
    .join('');
}
