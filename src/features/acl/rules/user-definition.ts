import { splitWords } from '../../../core/bytes/split-words.ts';
import type { AclRuleContext } from './command-rules.ts';
import { hashInRule } from './passwords.ts';
import { AclRuleError, BAD_SYNTAX } from './rule-error.ts';
import { AclSelector } from './selector.ts';
import { joinSelectors, lowerCase } from './words.ts';

// What a user may do is a list of selectors. A selector holds command rules, key patterns and channel patterns.
//
//   on >secret ~app:* +get (%R~shared:* +mget)
//              root        a further selector
//
// - The root selector, `selectors[0]`, always exists. It holds the rules that are outside parentheses.
// - A request is allowed only if a single selector allows its command and all of its keys and channels.
// - Rules never change a definition in use: `with` applies them to a copy. So a bad rule leaves the user as it was.
// - `describe` gives rules that rebuild the same definition. ACL SAVE and CONFIG REWRITE check that before they write.

const MAX_SELECTORS = 1024;
const MAX_DESCRIPTION_MIB = 1;

/** Everything that ACL rules define for a user: flags, passwords and selectors. */
export class UserDefinition {
  isEnabled = false;
  takesAnyPassword = false;
  sanitizesPayload = true;
  readonly passwordHashes: Set<string>;
  /** The root selector comes first. */
  selectors: AclSelector[];

  private constructor(passwordHashes: Iterable<string>, selectors: AclSelector[]) {
    this.passwordHashes = new Set(passwordHashes);
    this.selectors = selectors;
  }

  /** A new user is off and may do nothing. */
  static blank(context: AclRuleContext): UserDefinition {
    return new UserDefinition([], [AclSelector.empty(context)]);
  }

  get flags(): string[] {
    const payload = this.sanitizesPayload ? 'sanitize-payload' : 'skip-sanitize-payload';
    return [this.isEnabled ? 'on' : 'off', ...(this.takesAnyPassword ? ['nopass'] : []), payload];
  }

  /** Returns a copy with the rules applied from left to right. Throws `AclRuleError`. */
  with(words: readonly string[], context: AclRuleContext): UserDefinition {
    const next = this.copy();
    const rules = joinSelectors(words);
    for (const rule of rules) {
      try {
        next.apply(rule, context);
      } catch (error) {
        throw error instanceof AclRuleError ? error.at(rule) : error;
      }
    }
    if (next.describe().length <= MAX_DESCRIPTION_MIB * 1024 * 1024) return next;
    throw new AclRuleError(`The rules of a user may take at most ${MAX_DESCRIPTION_MIB} MiB`).at('...');
  }

  /** The rules that rebuild this definition from a blank one. */
  describe(): string {
    const [root, ...others] = this.selectors.map((selector) => selector.describe());
    const hashes = [...this.passwordHashes].map((hash) => `#${hash}`);
    return [...this.flags, ...hashes, root, ...others.map((rules) => `(${rules})`)].join(' ');
  }

  private copy(): UserDefinition {
    const { isEnabled, takesAnyPassword, sanitizesPayload } = this;
    // No rule can change a selector in parentheses, so those are shared.
    const [root, ...others] = this.selectors;
    const copy = new UserDefinition(this.passwordHashes, [root.copy(), ...others]);
    return Object.assign(copy, { isEnabled, takesAnyPassword, sanitizesPayload });
  }

  private apply(rule: string, context: AclRuleContext): void {
    const word = lowerCase(rule);
    if (word === 'on' || word === 'off') this.isEnabled = word === 'on';
    else if (/^(skip-)?sanitize-payload$/.test(word)) this.sanitizesPayload = !word.startsWith('skip');
    else if (word === 'nopass' || word === 'resetpass') this.forgetPasswords(word === 'nopass');
    else if (word === 'clearselectors') this.selectors.length = 1;
    else if (word === 'reset') this.reset(context);
    else if (/^[>#]/.test(rule)) this.addPassword(hashInRule(context.hash, rule));
    else if (/^[<!]/.test(rule)) this.removePassword(hashInRule(context.hash, rule));
    else if (rule.startsWith('(')) this.addSelector(rule.slice(1, -1), context);
    else if (rule !== '') this.selectors[0].apply(rule, context);
  }

  private reset(context: AclRuleContext): void {
    this.forgetPasswords(false);
    this.isEnabled = false;
    this.sanitizesPayload = true;
    this.selectors = [AclSelector.empty(context)];
  }

  private forgetPasswords(takesAny: boolean): void {
    this.passwordHashes.clear();
    this.takesAnyPassword = takesAny;
  }

  private addPassword(hash: string): void {
    this.passwordHashes.add(hash);
    this.takesAnyPassword = false;
  }

  private removePassword(hash: string): void {
    if (this.passwordHashes.delete(hash)) return;
    throw new AclRuleError('The password you are trying to remove from the user does not exist');
  }

  private addSelector(text: string, context: AclRuleContext): void {
    if (this.selectors.length > MAX_SELECTORS)
      throw new AclRuleError(`A user may have at most ${MAX_SELECTORS} selectors`);
    const rules = splitWords(text);
    if (rules === undefined) throw new AclRuleError(BAD_SYNTAX);
    const selector = AclSelector.empty(context);
    for (const rule of rules) selector.apply(rule, context);
    this.selectors.push(selector);
  }
}
