export type ReportFields = Readonly<Record<string, string | number>>;

/** In Redis's order. */
const SECTIONS = [
  'Server',
  'Clients',
  'Memory',
  'Persistence',
  'Stats',
  'Replication',
  'CPU',
  'Modules',
  'Commandstats',
  'Errorstats',
  'Latencystats',
  'Cluster',
  'Keyspace',
] as const;

export type ReportSection = (typeof SECTIONS)[number];

const LEFT_OUT_BY_DEFAULT: readonly ReportSection[] = ['Commandstats', 'Latencystats'];

/** An entry of MODULE LIST, and of the modules in HELLO's reply. */
export type ModuleFacts = {
  readonly name: string;
  readonly ver: number;
  readonly path: string;
  readonly args: readonly string[];
};

/** A loaded module's part of INFO. */
export interface ModuleReport {
  readonly facts: ModuleFacts;
  /** Its line in the section Modules. */
  readonly summary: string;
  /** The fields of the section that has its name, if it has one. */
  read(): ReportFields | undefined;
}

/** The text of INFO. Each part of the server adds the fields that it can measure. */
export class InfoReport {
  /** By name. */
  readonly modules: Map<string, ModuleReport> = new Map();
  private readonly sources: { section: ReportSection; read: () => ReportFields }[] = [];

  /** Names and values are binary strings. */
  add(section: ReportSection, read: () => ReportFields): void {
    this.sources.push({ section, read });
  }

  /** Takes the names of sections in any letter case, or `default`, `all` or `everything`. */
  render(names: readonly string[]): string {
    const wanted = new Set(names.length === 0 ? ['default'] : names.map((name) => name.toLowerCase()));
    const hasAllModules = wanted.has('everything') || wanted.has('modules');
    if (wanted.has('module_list')) wanted.add('modules');
    const isWanted = (section: ReportSection): boolean =>
      [section.toLowerCase(), 'all', 'everything'].some((name) => wanted.has(name)) ||
      (wanted.has('default') && !LEFT_OUT_BY_DEFAULT.includes(section));
    const sections = SECTIONS.filter(isWanted).map((section) => `# ${section}\r\n${this.lines(section)}`);
    for (const [name, module] of this.modules) {
      const fields = hasAllModules || wanted.has(name.toLowerCase()) ? module.read() : undefined;
      if (fields !== undefined) sections.push(`# ${name}\r\n${linesOf(fields)}`);
    }
    return sections.join('\r\n');
  }

  private lines(section: ReportSection): string {
    if (section === 'Modules')
      return [...this.modules.values()].map(({ summary }) => linesOf({ module: summary })).join('');
    return this.sources
      .filter((source) => source.section === section)
      .map(({ read }) => linesOf(read()))
      .join('');
  }
}

function linesOf(fields: ReportFields): string {
  return Object.entries(fields)
    .map(([name, value]) => `${name.replace(/[#:\r\n]/g, '_')}:${String(value).replace(/[\r\n]/g, ' ')}\r\n`)
    .join('');
}

/** A size as the `_human` fields show it. */
export function humanBytes(bytes: number): string {
  const power = Math.min(Math.floor(Math.log2(Math.max(bytes, 1)) / 10), 5);
  return power === 0 ? `${bytes}B` : `${(bytes / 1024 ** power).toFixed(2)}${'KMGTP'[power - 1]}`;
}

/** A size in bytes, with its `_human` field. */
export function sizeFields(name: string, bytes: number): ReportFields {
  return { [name]: bytes, [`${name}_human`]: humanBytes(bytes) };
}
