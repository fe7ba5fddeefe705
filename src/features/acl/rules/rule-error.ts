export const BAD_SYNTAX = 'Syntax error';
export const UNKNOWN_NAME = 'Unknown command or category name in ACL';
export const UNMATCHED_PARENTHESIS = 'Unmatched parenthesis in acl selector';

/** From the mark of a password or a hash to the end, since a password may have been split at its spaces. */
const SECRET = /(^|[\s("'])([<>#!]).+/s;

/** A rule cannot be applied. The message is the cause alone, and never holds the user's text. */
export class AclRuleError extends Error {
  /** The rule at fault, without any password in it. */
  rule = '';

  at(rule: string): AclRuleError {
    this.rule = rule.replace(SECRET, '$1$2(redacted)');
    return this;
  }

  /** For a log. A rule that is merely malformed may be a password that lacks its mark, so it is not shown. */
  get safeRule(): string | undefined {
    return this.message === UNKNOWN_NAME ? this.rule : undefined;
  }
}
