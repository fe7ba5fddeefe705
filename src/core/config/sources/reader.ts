import { binaryToText } from '../../bytes/bytes.ts';
import type { FileSystem } from '../../files/file-system.ts';
import { systemErrorText } from '../../text/system-error.ts';
import { BadValue } from '../directive.ts';
import { enterDirectory } from '../syntax/strings.ts';
import { type ConfigEntry, ConfigError, entryFromLine, type SourceLine } from './entry.ts';
import { expandWildcards, readInputLines, readLines } from './files.ts';

const MAX_INCLUDE_DEPTH = 16;
const MAX_FILES = 1000;

/** Collects entries in order, replacing each `include` by the entries of its files. Throws `ConfigError`. */
export class EntryReader {
  readonly entries: ConfigEntry[] = [];
  /** A relative `include` starts from the latest `dir`. */
  private directory: string;
  private filesRead = 0;
  private readonly fileSystem: FileSystem;

  constructor(fileSystem: FileSystem) {
    this.fileSystem = fileSystem;
    this.directory = fileSystem.workingFolder();
  }

  add(entry: ConfigEntry, depth: number = 0): void {
    const name = entry.words.length === 2 ? entry.words[0].toLowerCase() : undefined;
    if (name === 'include') {
      this.addFiles(binaryToText(entry.words[1]), entry, depth + 1);
      return;
    }
    if (name === 'dir') this.enter(entry);
    this.entries.push(depth === 0 ? entry : { ...entry, isIncluded: true });
  }

  addFiles(pattern: string, include?: SourceLine, depth: number = 0): void {
    if (depth > MAX_INCLUDE_DEPTH) {
      throw new ConfigError(`Includes nest deeper than ${MAX_INCLUDE_DEPTH}. Does a file include itself?`, include);
    }
    const paths = opening(`config file '${pattern}'`, include, () =>
      expandWildcards(this.fileSystem, this.directory, pattern),
    );
    // An include may match nothing. A server that was given a file must not start without one.
    if (paths.length === 0 && include === undefined) paths.push(this.fileSystem.paths.resolve(this.directory, pattern));
    for (const path of paths) {
      if (++this.filesRead > MAX_FILES) throw new ConfigError(`More than ${MAX_FILES} configuration files`, include);
      const lines = opening(`config file '${path}'`, include, () => readLines(this.fileSystem, path));
      this.addLines(path, lines, depth);
    }
  }

  addStandardInput(): void {
    const lines = opening('standard input', undefined, () => readInputLines(this.fileSystem));
    this.addLines('standard input', lines, 0);
  }

  private addLines(source: string, lines: readonly string[], depth: number): void {
    for (const [index, line] of lines.entries()) {
      if (line === '' || line.startsWith('#')) continue;
      this.add(entryFromLine({ location: `${source}, line ${index + 1}`, line }), depth);
    }
  }

  private enter(entry: ConfigEntry): void {
    try {
      this.directory = enterDirectory(this.fileSystem, this.directory, binaryToText(entry.words[1])).value;
    } catch (error) {
      throw error instanceof BadValue ? new ConfigError(error.message, entry) : error;
    }
  }
}

function opening(description: string, include: SourceLine | undefined, read: () => string[]): string[] {
  try {
    return read();
  } catch (error) {
    throw new ConfigError(`Could not read ${description}: ${systemErrorText(error)}`, include);
  }
}
