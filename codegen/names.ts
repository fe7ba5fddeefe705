/** What cannot name a variable. */
export const RESERVED_WORDS: readonly string[] = [
  ...'arguments await break case catch class const continue debugger default delete do else enum eval'.split(' '),
  ...'export extends false finally for function if implements import in instanceof interface let new null'.split(' '),
  ...'package private protected public return static super switch this throw true try typeof undefined'.split(' '),
  ...'var void while with yield'.split(' '),
];

function wordsOf(name: string): string[] {
  return name.split(/[^A-Za-z0-9]+/).filter((word) => word !== '');
}

function capitalise(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

/** `client|no-evict` as `ClientNoEvict`. Only letters and digits survive, so the result is always an identifier. */
export function pascalCase(name: string): string {
  const words = wordsOf(name === name.toUpperCase() ? name.toLowerCase() : name);
  return asIdentifier(words.map(capitalise).join(''));
}

export function camelCase(name: string): string {
  const pascal = pascalCase(name);
  return pascal.charAt(0).toLowerCase() + pascal.slice(1);
}

export function constantCase(name: string): string {
  return asIdentifier(wordsOf(name).join('_').toUpperCase());
}

export function pluralOf(name: string): string {
  return /(s|data)$/.test(name) ? name : `${name}s`;
}

function asIdentifier(word: string): string {
  return /^[A-Za-z]/.test(word) ? word : `_${word}`;
}

/** Hands out names that differ from each other and from those taken. */
export class NameScope {
  private readonly taken: Set<string>;

  constructor(taken: Iterable<string> = []) {
    this.taken = new Set(taken);
  }

  claim(wanted: string): string {
    let name = wanted;
    for (let number = 2; this.taken.has(name); number++) name = `${wanted}${number}`;
    this.taken.add(name);
    return name;
  }
}
