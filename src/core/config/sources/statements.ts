import { BadValue, notBuiltCause } from '../directive.ts';

/** Lines of redis.conf that are not settings, and so are unknown to CONFIG. Any of them may hold a secret. */
const BUILT: readonly string[] = ['user', 'rename-command', 'loadmodule'];
const NOT_BUILT: ReadonlyMap<string, string> = new Map([['sentinel', 'Sentinel']]);

/** Redis still reads these and does nothing with them. */
const RETIRED: readonly string[] = ['list-max-ziplist-entries', 'list-max-ziplist-value', 'lua-replicate-commands'];

export function declaresUser(words: readonly string[]): boolean {
  return words.length > 1 && words[0].toLowerCase() === 'user';
}

export function renamesCommand(words: readonly string[]): boolean {
  return words.length === 3 && words[0].toLowerCase() === 'rename-command';
}

export function loadsModule(words: readonly string[]): boolean {
  return words.length > 1 && words[0].toLowerCase() === 'loadmodule';
}

/** Such a line is checked when the modules are loaded. */
export function configuresModule(words: readonly string[]): boolean {
  return words.length > 1 && /^[\w-]+\.[\w-]+$/.test(words[0]);
}

export function isSensitiveStatement(name: string): boolean {
  return BUILT.includes(name.toLowerCase()) || NOT_BUILT.has(name.toLowerCase());
}

/** Checks a line that names no setting. Throws `BadValue` unless the server follows it or it asks for nothing. */
export function checkStatement([spelling, ...words]: readonly string[]): void {
  const name = spelling.toLowerCase();
  if (RETIRED.includes(name) && words.length === 1) return;
  if ([declaresUser, renamesCommand, loadsModule, configuresModule].some((is) => is([name, ...words]))) return;
  const feature = NOT_BUILT.get(name);
  if (feature !== undefined) throw new BadValue(notBuiltCause(name, feature));
  const hint = /[=:]/.test(name) ? ': separate the name from its value with a space' : '';
  throw new BadValue(`Bad directive or wrong number of arguments${hint}`);
}
