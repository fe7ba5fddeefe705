import { binaryToText } from '../../core/bytes/bytes.ts';
import type { Config } from '../../core/config/config.ts';
import { readUserLines } from './configured-users.ts';
import type { AclRuleContext } from './rules/command-rules.ts';
import { AclRuleError } from './rules/rule-error.ts';
import { UserDefinition } from './rules/user-definition.ts';
import type { User } from './user.ts';

/** The arguments of each `user` line that CONFIG REWRITE writes. Throws if the lines would not load again. */
export function userLinesFor(users: readonly User[], config: Config, loggingContext: AclRuleContext): string[][] {
  if (config.settings.aclfile !== '') return [];
  const context = { ...loggingContext, log: () => undefined };
  const included = readUserLines(
    config.userLines.filter(({ isIncluded }) => isIncluded),
    context,
  );
  // A user may be declared only once, so a change to a user from an included file cannot be saved.
  const current = new Map(users.map(({ name, definition }) => [name, definition]));
  for (const [name, definition] of included) {
    if (current.get(name)?.describe() === definition.describe()) continue;
    throw new Error(`The user '${binaryToText(name)}' has changed, but is declared in an included file`);
  }
  return users.filter(({ name }) => !included.has(name)).map((user) => wordsOf(user, context));
}

function wordsOf({ name, definition }: User, context: AclRuleContext): string[] {
  const description = definition.describe();
  const rules = description.split(' ');
  try {
    if (UserDefinition.blank(context).with(rules, context).describe() === description) return [name, ...rules];
  } catch (error) {
    if (!(error instanceof AclRuleError)) throw error;
  }
  throw new Error(`A selector of user '${binaryToText(name)}' has a quote or a parenthesis that a file cannot hold`);
}
