export const BAD_SYNTAX = 'Syntax error';
export const UNKNOWN_NAME = 'Unknown command or category name in ACL';
export const UNMATCHED_PARENTHESIS = 'Unmatched parenthesis in acl selector';

/** Matches from the prefix of a password or hash to the end of the text, because a password may contain spaces. */
const SECRET = /(^|[\s("'])([<>#!]).+/s;

/** An ACL rule cannot be applied. The message gives only the cause, and never contains the user's text. */
export class AclRuleError extends Error {
  /** The bad rule, with any password redacted. */
  rule = '';

  at(rule: string): AclRuleError {
    this.rule = rule.replace(SECRET, '$1$2(redacted)');
    return this;
  }

  /** The rule, if it is safe to log. A malformed rule is not: it may be a password that lacks its `>`. */
  get safeRule(): string | undefined {
    return this.message === UNKNOWN_NAME ? this.rule : undefined;
  }
}
