import { textToBinary } from '../../bytes/bytes.ts';
import { splitWords } from '../../bytes/split-words.ts';
import type { FileSystem } from '../../files/file-system.ts';
import { systemErrorText } from '../../text/system-error.ts';
import { BadValue, type ConfigDirective, type DirectiveValue, requireBuilt } from '../directive.ts';
import { DIRECTIVES, type DirectiveName, findDirective } from '../directives/index.ts';
import { type ConfigEntry, ConfigError, UNBALANCED_QUOTES } from './entry.ts';
import { checkStatement } from './statements.ts';

/** Reads the entries in order, and returns the settings that they name, and `dir`. Throws `ConfigError`. */
export function loadEntries(
  entries: readonly ConfigEntry[],
  fileSystem: FileSystem,
): Map<DirectiveName, DirectiveValue<unknown>> {
  const cwd = fileSystem.workingFolder();
  const loaded = new Map<DirectiveName, DirectiveValue<unknown>>([['dir', { value: cwd, text: textToBinary(cwd) }]]);
  const lastEntries = new Map<DirectiveName, ConfigEntry>();
  const settingOf = (name: DirectiveName): DirectiveValue<unknown> => loaded.get(name) ?? DIRECTIVES[name].initial;

  for (const entry of entries) {
    blame(entry, () => {
      const found = findDirective(entry.words[0]);
      if (found === undefined) return checkStatement(entry.words);
      const { name, directive } = found;
      const context = { previous: settingOf(name).value, atStart: true, fileSystem };
      loaded.set(name, directive.parse(argumentsFor(directive, entry), context));
      lastEntries.set(name, entry);
    });
  }

  // Only the final values are checked, so that a flag can override an unsupported value in a file.
  for (const [name, entry] of lastEntries) {
    const directive: ConfigDirective = DIRECTIVES[name];
    const { value, text } = settingOf(name);
    blame(entry, () => requireBuilt(name, directive, { value, text }));
    if (directive.relativeToDir && text !== '') {
      loaded.set(name, { value: fileSystem.paths.resolve(String(settingOf('dir').value), String(value)), text });
    }
  }

  if (settingOf('cluster-enabled').value) {
    if (settingOf('replicaof').value !== undefined) {
      throw new ConfigError(
        'A cluster node gets its primary from CLUSTER REPLICATE, not from replicaof',
        lastEntries.get('replicaof'),
      );
    }
    loaded.set('databases', { value: 1, text: '1' });
  }

  const logEntry = lastEntries.get('logfile');
  if (logEntry !== undefined) blame(logEntry, () => checkLogFile(fileSystem, String(settingOf('logfile').value)));
  return loaded;
}

function argumentsFor(directive: ConfigDirective, entry: ConfigEntry): readonly string[] {
  const words = entry.words.slice(1);
  if (!directive.manyWords && words.length !== 1) throw new BadValue('wrong number of arguments');
  if (!directive.manyWords || words.length !== 1 || words[0] === '') return words;
  // A list may come as one word: --save "900 1".
  const inner = splitWords(words[0]);
  if (inner === undefined) throw new BadValue(UNBALANCED_QUOTES);
  return inner;
}

/** The log itself never fails, so this is the one chance to tell the operator. */
function checkLogFile(fileSystem: FileSystem, path: string): void {
  if (path === '') return;
  try {
    fileSystem.open(path, 'append').close();
  } catch (error) {
    throw new BadValue(`The logfile cannot be opened: ${systemErrorText(error)}`);
  }
}

function blame(entry: ConfigEntry, step: () => void): void {
  try {
    step();
  } catch (error) {
    throw error instanceof BadValue ? new ConfigError(error.message, entry) : error;
  }
}
