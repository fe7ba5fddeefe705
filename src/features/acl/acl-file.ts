import { Buffer } from '../../core/bytes/buffer.ts';
import { textToBinary } from '../../core/bytes/bytes.ts';
import { readLines } from '../../core/config/sources/files.ts';
import type { FileSystem } from '../../core/files/file-system.ts';
import { replaceFile } from '../../core/files/replace-file.ts';
import type { Platform } from '../../core/platform/platform.ts';
import { systemErrorText } from '../../core/text/system-error.ts';
import type { AclRuleContext } from './rules/command-rules.ts';
import { AclRuleError, UNMATCHED_PARENTHESIS } from './rules/rule-error.ts';
import { UserDefinition } from './rules/user-definition.ts';
import { isOneWord, lowerCase } from './rules/words.ts';
import type { User } from './user.ts';
import { MAX_USERS } from './users.ts';

const MAX_FILE_MIB = 64;
const MAX_FAULTS_SHOWN = 100;
const UNCHANGED = 'WARNING: ACL errors detected, no change to the previously active ACL rules was performed';
/** A user with an empty name is saved with two spaces after `user`. Anywhere else, several spaces are one separator. */
const NAMELESS_USER = /^user {2}(?:on|off) /;

/** The message is a binary string, and holds no password. */
export class AclFileError extends Error {}

/** Reads the users of an ACL file, by name. Throws an `AclFileError` that lists the error of each bad line. */
export function readAclFile(
  fileSystem: FileSystem,
  path: string,
  context: AclRuleContext,
): Map<string, UserDefinition> {
  const definitions = new Map<string, UserDefinition>();
  const faults: string[] = [];
  const file = textToBinary(path);
  for (const [index, line] of linesOf(fileSystem, path).entries()) {
    const fault = line === '' ? undefined : addLine(definitions, line, { file, number: index + 1 }, context);
    if (fault !== undefined && faults.push(fault) === MAX_FAULTS_SHOWN) break;
  }
  if (faults.length > 0) throw new AclFileError([...faults, UNCHANGED].join('. '));
  return definitions;
}

/** Replaces the file atomically. Throws instead if the new content could not be loaded again. */
export function writeAclFile(platform: Platform, path: string, users: readonly User[], context: AclRuleContext): void {
  const lines = users.map((user) => {
    const line = user.describe();
    const reread = new Map<string, UserDefinition>();
    addLine(reread, line, { file: '', number: 0 }, { ...context, log: () => undefined });
    if (reread.get(user.name)?.describe() === user.definition.describe()) return `${line}\n`;
    throw new AclFileError(`a selector of user '${user.name}' has a quote or a parenthesis that a file cannot hold`);
  });
  if (lines.reduce((bytes, line) => bytes + line.length, 0) > MAX_FILE_MIB * 1024 * 1024) {
    throw new AclFileError(`it would be larger than ${MAX_FILE_MIB} MiB`);
  }
  replaceFile(platform, path, Buffer.from(lines.join(''), 'latin1'));
}

function linesOf(fileSystem: FileSystem, path: string): string[] {
  try {
    return readLines(fileSystem, path, MAX_FILE_MIB);
  } catch (error) {
    throw new AclFileError(textToBinary(`Error loading ACLs, opening file '${path}': ${systemErrorText(error)}`));
  }
}

/** Adds the user that the line defines. Returns an error message if the line is bad. */
function addLine(
  definitions: Map<string, UserDefinition>,
  line: string,
  { file, number }: { file: string; number: number },
  context: AclRuleContext,
): string | undefined {
  const place = `${file}:${number}`;
  const [keyword, ...words] = line.split(/[ \t]+/);
  const name = NAMELESS_USER.test(line) ? '' : words.shift();
  if (lowerCase(keyword) !== 'user' || name === undefined) {
    return `${place} should start with user keyword followed by the username`;
  }
  if (!isOneWord(name)) return `${place}: username contains invalid characters`;
  if (definitions.has(name)) return `WARNING: Duplicate user '${name}' found on line ${number}`;
  if (definitions.size === MAX_USERS) return `${place}: there may be at most ${MAX_USERS} users`;
  try {
    definitions.set(name, UserDefinition.blank(context).with(words, context));
    return undefined;
  } catch (error) {
    if (!(error instanceof AclRuleError)) throw error;
    return `${place}: ${causeOf(error)}`;
  }
}

function causeOf({ message, safeRule }: AclRuleError): string {
  if (message === UNMATCHED_PARENTHESIS) return 'Unmatched parenthesis in selector definition';
  return safeRule === undefined ? message : `Error in applying operation '${safeRule}': ${message}`;
}
