import { Buffer } from '../../bytes/buffer.ts';
import { replaceFile } from '../../files/replace-file.ts';
import type { Platform } from '../../platform/platform.ts';
import type { Config, KnownDirective } from '../config.ts';
import type { ConfigDirective, DirectiveValue } from '../directive.ts';
import { ALL_DIRECTIVES, findDirective } from '../directives/index.ts';
import { joinWords } from '../syntax/words.ts';
import { MAX_FILE_MIB, readLines } from './files.ts';
import { mergeLines, type WantedLines } from './merge-lines.ts';

/** Gives the words after the name for each line of a statement. It throws if they cannot be written. */
export type StatementSource = () => readonly (readonly string[])[];

/** The file that a server was started with, as CONFIG REWRITE sees it. */
export class ConfigFile {
  readonly path: string;
  private readonly config: Config;
  private readonly platform: Platform;
  private readonly statements = new Map<string, StatementSource>();
  /** What was in force at start, for the directives that an included file names. */
  private readonly included = new Map<string, string>();

  constructor(path: string, config: Config, platform: Platform) {
    this.path = path;
    this.config = config;
    this.platform = platform;
    for (const { words, isIncluded } of config.entries) {
      const name = isIncluded && findDirective(words[0])?.name;
      if (name) this.included.set(name, config.settingOf(name).text);
    }
  }

  /** At each rewrite, the lines that start with `name` are replaced by those that `source` gives. */
  addStatement(name: string, source: StatementSource): void {
    this.statements.set(name, source);
  }

  /** Replaces the file in one step, or throws and leaves it as it is. */
  rewrite({ withDefaults }: { withDefaults: boolean }): void {
    const wanted = new Map<string, WantedLines>();
    for (const named of [...ALL_DIRECTIVES, ...this.config.moduleDirectives]) {
      wanted.set(named.name, this.linesOf(named, withDefaults));
    }
    for (const [name, source] of this.statements) {
      wanted.set(name, { lines: source().map((words) => joinWords([name, ...words])), isNeeded: true });
    }
    const content = Buffer.from(`${mergeLines(this.readOld(), wanted).join('\n')}\n`, 'latin1');
    if (content.length > MAX_FILE_MIB * 1024 * 1024) throw new Error(`It would be larger than ${MAX_FILE_MIB} MiB`);
    replaceFile(this.platform, this.path, content);
  }

  private linesOf({ name, directive }: KnownDirective, withDefaults: boolean): WantedLines {
    const setting = this.config.settingOf(name);
    const overridesInclude = (this.included.get(name) ?? setting.text) !== setting.text;
    return {
      lines: written(directive, setting).map((rest) => `${name} ${rest}`),
      isNeeded:
        withDefaults ||
        overridesInclude ||
        setting.text !== (this.config.hostDefaultOf(name) ?? directive.initial).text,
    };
  }

  private readOld(): string[] {
    const status = this.config.fileSystem.status(this.path);
    if (status === undefined) return [];
    // A pipe or a device, such as /dev/null, is not ours to replace.
    if (status.kind !== 'file') throw new Error('Not a regular file');
    return readLines(this.config.fileSystem, this.path);
  }
}

function written(directive: ConfigDirective, setting: DirectiveValue<unknown>): string[] {
  return directive.write?.(setting) ?? [joinWords(directive.manyWords ? setting.text.split(' ') : [setting.text])];
}
