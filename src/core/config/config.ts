import { Bytes, textToBinary } from '../bytes/bytes.ts';
import { matchesGlob } from '../bytes/glob.ts';
import type { FileSystem } from '../files/file-system.ts';
import { LOADING } from '../resp/errors.ts';
import { ReplyError } from '../resp/reply.ts';
import { messageOf } from '../text/thrown.ts';
import { BadValue, type ConfigDirective, type DirectiveValue, requireBuilt } from './directive.ts';
import { DIRECTIVES, type DirectiveName, findDirective, SPELLINGS } from './directives/index.ts';
import { defaultSettings, type Settings } from './settings.ts';
import type { ConfigEntry } from './sources/entry.ts';
import { loadEntries } from './sources/load.ts';
import { declaresUser } from './sources/statements.ts';
import { beforeNul } from './syntax/strings.ts';

type Apply = () => void;

interface SetOptions {
  readonly mayChangeProtected: boolean;
  readonly isLoading?: boolean;
}

/** One of the server's own directives, or a module's. */
export interface KnownDirective {
  readonly name: string;
  readonly directive: ConfigDirective;
}

/** Its name is in lower case, and has a dot. */
export interface ModuleDirective extends KnownDirective {
  readonly atLoad: DirectiveValue<unknown>;
}

/** One pair of a CONFIG SET. */
interface Assignment extends KnownDirective {
  /** The name or the alias, whichever the client used, in lower case. */
  readonly spelling: string;
  readonly text: string;
}

/** One server's configuration. `get` and `set` take and give binary strings. */
export class Config {
  /** The same object for the server's whole life, changed in place. */
  readonly settings: Readonly<Settings> = defaultSettings();
  /** Their rules name commands, so the server checks them when it starts. */
  readonly userLines: readonly ConfigEntry[];
  /** What it was started with. */
  readonly entries: readonly ConfigEntry[];
  /** Where the paths in the settings lead. The server reaches every file through it. */
  readonly fileSystem: FileSystem;
  private readonly assigned = new Map<string, DirectiveValue<unknown>>();
  /** The defaults that this host has in place of the usual ones. */
  private readonly hostDefaults = new Map<string, DirectiveValue<unknown>>();
  private readonly appliers = new Map<string, Apply[]>();
  private readonly ofModules = new Map<string, ModuleDirective>();

  /** Later entries win. Throws `ConfigError`. */
  constructor(entries: readonly ConfigEntry[], fileSystem: FileSystem) {
    this.fileSystem = fileSystem;
    for (const [name, setting] of loadEntries(entries, fileSystem)) this.store(name, setting);
    this.entries = entries;
    this.userLines = entries.filter(({ words }) => declaresUser(words));
  }

  get moduleDirectives(): ModuleDirective[] {
    return [...this.ofModules.values()];
  }

  /** `apply` is as for `onChange`. Returns a function that removes the directive. */
  addModuleDirective(added: ModuleDirective, apply: Apply): () => void {
    const { name, atLoad } = added;
    this.ofModules.set(name, added);
    this.assigned.set(name, atLoad);
    this.appliers.set(name, [apply]);
    return () => {
      for (const table of [this.ofModules, this.assigned, this.appliers]) table.delete(name);
    };
  }

  /** CONFIG GET. */
  get(patterns: readonly string[]): [string, string][] {
    const found = new Map<string, [string, string]>();
    const add = (spelling: string, { name }: KnownDirective): void => {
      const key = spelling.toLowerCase();
      if (!found.has(key)) found.set(key, [spelling, this.settingOf(name).text]);
    };
    for (const pattern of patterns) {
      const exact = this.find(pattern);
      if (exact !== undefined) add(pattern, exact);
      if (!/[*?[]/.test(pattern)) continue;
      const glob = Bytes.from(beforeNul(pattern));
      for (const [spelling, named] of [...SPELLINGS, ...this.ofModules]) {
        if (!named.directive.hidden && matchesGlob(glob, Bytes.from(spelling), true)) add(spelling, named);
      }
    }
    return [...found.values()];
  }

  /** CONFIG SET: every pair takes effect, or none does and a `ReplyError` is thrown. */
  set(pairs: readonly (readonly [string, string])[], options: SetOptions): void {
    const assignments = toAssignments(pairs, (spelling) => this.find(spelling), options);
    const before = new Map(assignments.map(({ name }) => [name, this.settingOf(name)]));
    const applied = new Set<Apply>();
    let suspect = '';
    try {
      for (const assignment of assignments) {
        suspect = assignment.spelling;
        this.assign(assignment);
      }
      for (const { name, spelling, directive } of assignments) {
        if (!directive.reloads && isSame(this.settingOf(name), before.get(name))) continue;
        suspect = spelling;
        for (const apply of this.appliers.get(name) ?? []) {
          if (applied.has(apply)) continue;
          applied.add(apply);
          apply();
        }
      }
    } catch (error) {
      // A reload that fails has changed no value, and would only fail again.
      const hasChanged = [...before].some(([name, setting]) => !isSame(this.settingOf(name), setting));
      for (const [name, setting] of before) this.store(name, setting);
      throw setFailed(suspect, causeOf(error) + (hasChanged ? reapply(applied) : ''));
    }
  }

  /**
   * Calls `apply` after a CONFIG SET that changes the directive has stored all its values. A function that is
   * registered for several directives is called only once. If it throws, the client gets its message, the old values
   * are restored, and every function that was called so far is called again.
   */
  onChange(name: DirectiveName, apply: () => void): void {
    this.appliers.set(name, [...(this.appliers.get(name) ?? []), apply]);
  }

  /** Records a value that has taken effect by other means, so that CONFIG GET and REWRITE show it. */
  record(name: DirectiveName, words: readonly string[]): void {
    const directive: ConfigDirective = DIRECTIVES[name];
    this.store(
      name,
      directive.parse(words, { previous: this.settings[name], atStart: false, fileSystem: this.fileSystem }),
    );
  }

  /** For a host that needs another default. Call it before the server starts. A configured value still wins. */
  changeDefault(name: DirectiveName, word: string): void {
    const directive: ConfigDirective = DIRECTIVES[name];
    const context = { previous: directive.initial.value, atStart: true, fileSystem: this.fileSystem };
    const setting = directive.parse([word], context);
    this.hostDefaults.set(name, setting);
    if (!this.assigned.has(name)) this.store(name, setting);
  }

  /** Returns a function that brings the present values back into effect. */
  checkpoint(): () => void {
    const saved = new Map(this.assigned);
    return () => {
      const applies = new Set<Apply>();
      for (const [name, current] of this.assigned) {
        const setting = saved.get(name) ?? this.initialOf(name);
        this.store(name, setting);
        if (!isSame(current, setting)) for (const apply of this.appliers.get(name) ?? []) applies.add(apply);
      }
      for (const apply of applies) apply();
    };
  }

  settingOf(name: string): DirectiveValue<unknown> {
    return this.assigned.get(name) ?? this.initialOf(name);
  }

  private initialOf(name: string): DirectiveValue<unknown> {
    return this.ofModules.get(name)?.atLoad ?? this.hostDefaults.get(name) ?? DIRECTIVES[name as DirectiveName].initial;
  }

  /** The default of one of the server's own directives, if this host has changed it. */
  hostDefaultOf(name: string): DirectiveValue<unknown> | undefined {
    return this.hostDefaults.get(name);
  }

  private find(spelling: string): KnownDirective | undefined {
    return findDirective(spelling) ?? this.ofModules.get(spelling.toLowerCase());
  }

  private assign({ name, directive, text }: Assignment): void {
    const words = directive.manyWords ? splitAtSpaces(text) : [text];
    const setting = directive.parse(words, {
      previous: this.settingOf(name).value,
      atStart: false,
      fileSystem: this.fileSystem,
    });
    requireBuilt(name, directive, setting);
    this.store(name, setting);
  }

  private store(name: string, setting: DirectiveValue<unknown>): void {
    const values: Record<string, unknown> = this.settings;
    // A further key would change the shape of an object that every command reads.
    if (!this.ofModules.has(name)) values[name] = setting.value;
    this.assigned.set(name, setting);
  }
}

/** Every name is checked before any value is. */
function toAssignments(
  pairs: readonly (readonly [string, string])[],
  find: (spelling: string) => KnownDirective | undefined,
  { mayChangeProtected, isLoading }: SetOptions,
): Assignment[] {
  const assignments: Assignment[] = [];
  for (const [given, text] of pairs) {
    const found = find(given);
    if (found === undefined) {
      throw new ReplyError(`ERR Unknown option or number of arguments for CONFIG SET - '${beforeNul(given)}'`);
    }
    const spelling = given.toLowerCase();
    if (found.directive.immutable) throw setFailed(given, "can't set immutable config");
    if (found.directive.protected && !mayChangeProtected) throw setFailed(given, "can't set protected config");
    if (found.directive.afterLoading && isLoading) throw LOADING;
    if (assignments.some((earlier) => earlier.spelling === spelling)) throw setFailed(given, 'duplicate parameter');
    assignments.push({ ...found, spelling, text });
  }
  return assignments;
}

const MAX_WORDS = 4096;

function splitAtSpaces(text: string): string[] {
  const words = text === '' ? [] : text.split(' ', MAX_WORDS + 1);
  if (words.length > MAX_WORDS) throw new BadValue(`argument must have at most ${MAX_WORDS} words`);
  return words;
}

/** Lists are compared by their text. The text of an event mask can hide a bit, so numbers are compared too. */
function isSame(now: DirectiveValue<unknown>, before: DirectiveValue<unknown> | undefined): boolean {
  return now.text === before?.text && (typeof now.value === 'object' || now.value === before.value);
}

/** Returns what to add to the error if the old values cannot be brought back into effect either. */
function reapply(appliers: Iterable<Apply>): string {
  const causes = new Set<string>();
  for (const apply of appliers) {
    try {
      apply();
    } catch (error) {
      causes.add(causeOf(error));
    }
  }
  return [...causes].map((cause) => ` (restoring the previous value failed too: ${cause})`).join('');
}

function causeOf(error: unknown): string {
  if (error instanceof ReplyError) return error.text.replace(/^ERR /, '');
  return textToBinary(messageOf(error));
}

function setFailed(name: string, cause: string): ReplyError {
  return new ReplyError(`ERR CONFIG SET failed (possibly related to argument '${name}') - ${cause}`);
}
