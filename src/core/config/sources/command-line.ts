import { textToBinary } from '../../bytes/bytes.ts';
import type { FileSystem } from '../../files/file-system.ts';
import { findDirective } from '../directives/index.ts';
import { type ConfigEntry, ConfigError, entryFromLine, quoted } from './entry.ts';
import { EntryReader } from './reader.ts';

const LOCATION = 'the command line';

/**
 * Reads `[redis.conf] [-] [--directive value ...] [-]`, without the program's own name: first the file, then
 * standard input if there is a `-`, then the flags. Throws `ConfigError`.
 */
export function entriesFromCommandLine(args: readonly string[], fileSystem: FileSystem): ConfigEntry[] {
  const reader = new EntryReader(fileSystem);
  const rest = [...args];
  if (configFileIn(args, fileSystem) !== undefined) reader.addFiles(rest.splice(0, 1)[0]);
  const dashFirst = rest[0] === '-' && rest.shift() !== undefined;
  const dashLast = rest.at(-1) === '-' && rest.pop() !== undefined;
  if (dashFirst || dashLast) reader.addStandardInput();
  for (const line of flagLines(rest)) reader.add(entryFromLine({ location: LOCATION, line: textToBinary(line) }));
  return reader.entries;
}

/** The absolute path of the configuration file, if the arguments name one. */
export function configFileIn([first]: readonly string[], { paths }: FileSystem): string | undefined {
  return first === undefined || first.startsWith('-') ? undefined : paths.resolve(first);
}

/** Writes each flag and its values as a line of redis.conf. */
function flagLines(args: readonly string[]): string[] {
  const lines: string[] = [];
  for (let at = 0; at < args.length; ) {
    const word = args[at++];
    // The directive that comes right after the file may lack its dashes.
    const flag = at === 1 && findDirective(word) !== undefined ? `--${word}` : word;
    if (!isFlag(flag) || flag.slice(2).trim() === '') {
      throw new ConfigError('Expected --directive value; only the first argument may be a configuration file', {
        location: LOCATION,
        line: textToBinary(flag),
      });
    }
    const head = flag.slice(2).trim();
    const isSave = head.toLowerCase() === 'save';
    const values: string[] = [];
    // A bare name takes the next argument even if that looks like a flag. `--save` alone means `--save ""`.
    if (!/\s/.test(head) && !isSave && at < args.length) values.push(args[at++]);
    while (at < args.length && !isFlag(args[at])) values.push(args[at++]);
    if (isSave && values.length === 0) values.push('');
    lines.push([head, ...values.map(quoted)].join(' '));
  }
  return lines;
}

function isFlag(argument: string): boolean {
  return argument.startsWith('--');
}
