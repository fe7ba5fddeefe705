import { binaryToText } from '../../core/bytes/bytes.ts';
import { type ConfigEntry, ConfigError } from '../../core/config/sources/entry.ts';
import type { AclRuleContext } from './rules/command-rules.ts';
import { AclRuleError } from './rules/rule-error.ts';
import { UserDefinition } from './rules/user-definition.ts';
import { isOneWord } from './rules/words.ts';
import { MAX_USERS } from './users.ts';

const DUPLICATE = 'Duplicate user: an earlier line declares the same name';

/** Reads the users that the configuration's `user` lines declare, by name. Throws `ConfigError`. */
export function readUserLines(entries: readonly ConfigEntry[], context: AclRuleContext): Map<string, UserDefinition> {
  const definitions = new Map<string, UserDefinition>();
  for (const entry of entries) {
    const [, name, ...rules] = entry.words;
    if (!isOneWord(name)) throw new ConfigError("A user's name must be one word", entry);
    if (definitions.has(name)) throw badDeclaration(entry, name, DUPLICATE);
    if (definitions.size === MAX_USERS) throw new ConfigError(`There may be at most ${MAX_USERS} users`, entry);
    try {
      definitions.set(name, UserDefinition.blank(context).with(rules, context));
    } catch (error) {
      throw error instanceof AclRuleError ? badDeclaration(entry, error.safeRule, error.message) : error;
    }
    if (definitions.get(name)?.isEnabled) continue;
    context.log('notice', `Nobody can log in as '${binaryToText(name)}': its line lacks 'on'.`);
  }
  return definitions;
}

function badDeclaration(entry: ConfigEntry, word: string | undefined, cause: string): ConfigError {
  const shown = word === undefined ? '' : ` '${binaryToText(word)}'`;
  return new ConfigError(`Error in user declaration${shown}: ${cause}`, entry);
}
