import { Bytes } from '../../../core/bytes/bytes.ts';
import { matchesGlob } from '../../../core/bytes/glob.ts';
import { AclRuleError, BAD_SYNTAX } from './rule-error.ts';
import { isOneWord } from './words.ts';

/** The permissions on a key, as bits. A channel pattern always has both. */
export const Permission = { None: 0, Read: 1, Write: 2, Both: 3 } as const;

interface Pattern {
  readonly glob: Bytes;
  readonly permissions: number;
}

/** The keys or the channels that a selector allows. */
export class AclPatterns {
  readonly coversAll: boolean;
  private readonly byText: Map<string, Pattern>;

  constructor(coversAll: boolean, original?: AclPatterns) {
    this.coversAll = coversAll;
    this.byText = new Map(original?.byText);
  }

  copy(): AclPatterns {
    return new AclPatterns(this.coversAll, this);
  }

  add(text: string, permissions: number): void {
    if (!isOneWord(text)) throw new AclRuleError(BAD_SYNTAX);
    this.byText.set(text, {
      glob: Bytes.from(text),
      permissions: permissions | (this.byText.get(text)?.permissions ?? Permission.None),
    });
  }

  /** Whether a single pattern matches the name and grants all the needed permissions. */
  matches(name: Bytes, needed: number): boolean {
    if (this.coversAll) return true;
    for (const { glob, permissions } of this.byText.values()) {
      if ((permissions & needed) === needed && matchesGlob(glob, name)) return true;
    }
    return false;
  }

  /**
   * Whether every name that matches the pattern `text` is allowed. Patterns are compared as text, not by what they
   * match.
   */
  includes(text: string, needed: number): boolean {
    const permissions = this.byText.get(text)?.permissions;
    return this.coversAll || (permissions !== undefined && (permissions & needed) === needed);
  }

  /** The rules that would add these patterns. `markOf` gives each one's prefix, such as `%R~`. */
  describe(markOf: (permissions: number) => string): string {
    if (this.coversAll) return `${markOf(Permission.Both)}*`;
    return [...this.byText].map(([text, { permissions }]) => markOf(permissions) + text).join(' ');
  }
}
