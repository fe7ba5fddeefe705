import { BadValue, notBuiltCause } from './directive.ts';

/** Lines of redis.conf that are not settings, and so are unknown to CONFIG. Any of them may hold a secret. */
const NOT_BUILT: ReadonlyMap<string, string> = new Map([
  ['user', 'ACL users'],
  ['rename-command', 'renaming commands'],
  ['loadmodule', 'modules'],
  ['sentinel', 'Sentinel'],
]);

/** Redis still reads these and does nothing with them. */
const RETIRED: readonly string[] = ['list-max-ziplist-entries', 'list-max-ziplist-value', 'lua-replicate-commands'];

/** What CONFIG REWRITE leaves in the file of a server that has no access control. */
const UNRESTRICTED_USER = /^default on nopass (sanitize-payload )?~\* &\* \+@all$/;

export function isSensitiveStatement(name: string): boolean {
  return NOT_BUILT.has(name.toLowerCase());
}

/** Checks a line that names no setting. Throws `BadValue` unless it asks for nothing. */
export function checkStatement([spelling, ...words]: readonly string[]): void {
  const name = spelling.toLowerCase();
  if (RETIRED.includes(name) && words.length === 1) return;
  if (name === 'user' && UNRESTRICTED_USER.test(words.join(' '))) return;
  const feature = NOT_BUILT.get(name);
  if (feature !== undefined) throw new BadValue(notBuiltCause(name, feature));
  const hint = /[=:]/.test(name) ? ': separate the name from its value with a space' : '';
  throw new BadValue(`Bad directive or wrong number of arguments${hint}`);
}
