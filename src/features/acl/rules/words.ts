import { AclRuleError, UNMATCHED_PARENTHESIS } from './rule-error.ts';

/** The characters that end a word in an ACL file. */
const SEPARATOR = /[ \t\n\v\f\r\0]/;

export function isOneWord(text: string): boolean {
  return !SEPARATOR.test(text);
}

/**
 * Lowers ASCII letters only. `toLowerCase` would also change the bytes of a binary string that are letters in Latin-1.
 */
export function lowerCase(binary: string): string {
  return binary.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}

/** Joins the words of each selector in parentheses into a single rule. */
export function joinSelectors(words: readonly string[]): string[] {
  const rules: string[] = [];
  let open: string[] = [];
  for (const word of words) {
    open.push(word);
    if (open[0].startsWith('(') && !word.endsWith(')')) continue;
    rules.push(open.join(' '));
    open = [];
  }
  if (open.length > 0) throw new AclRuleError(UNMATCHED_PARENTHESIS).at(open[0]);
  return rules;
}
