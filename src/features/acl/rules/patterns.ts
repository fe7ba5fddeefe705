import { Bytes } from '../../../core/bytes/bytes.ts';
import { matchesGlob } from '../../../core/bytes/glob.ts';
import { BAD_SYNTAX, RuleError } from './rule-error.ts';
import { isOneWord } from './words.ts';

/** What may be done with a key, as bits. A channel is granted whole. */
export const Right = { None: 0, Read: 1, Write: 2, Both: 3 } as const;

interface Pattern {
  readonly glob: Bytes;
  readonly rights: number;
}

/** The keys or the channels that a selector allows. */
export class Patterns {
  readonly coversAll: boolean;
  private readonly byText: Map<string, Pattern>;

  constructor(coversAll: boolean, original?: Patterns) {
    this.coversAll = coversAll;
    this.byText = new Map(original?.byText);
  }

  copy(): Patterns {
    return new Patterns(this.coversAll, this);
  }

  add(text: string, rights: number): void {
    if (!isOneWord(text)) throw new RuleError(BAD_SYNTAX);
    this.byText.set(text, { glob: Bytes.from(text), rights: rights | (this.byText.get(text)?.rights ?? Right.None) });
  }

  /** One pattern must grant all that is needed. */
  matches(name: Bytes, needed: number): boolean {
    if (this.coversAll) return true;
    for (const { glob, rights } of this.byText.values()) {
      if ((rights & needed) === needed && matchesGlob(glob, name)) return true;
    }
    return false;
  }

  /** Whether all that a pattern stands for is allowed, which is known only of one that is listed as it is. */
  includes(text: string, needed: number): boolean {
    const rights = this.byText.get(text)?.rights;
    return this.coversAll || (rights !== undefined && (rights & needed) === needed);
  }

  /** The rules that would add these patterns, each begun by the mark for its rights. */
  describe(markOf: (rights: number) => string): string {
    if (this.coversAll) return `${markOf(Right.Both)}*`;
    return [...this.byText].map(([text, { rights }]) => markOf(rights) + text).join(' ');
  }
}
