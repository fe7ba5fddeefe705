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

/** The text of INFO. Each part of the server adds the fields that it can measure. */
export class Report {
  private readonly sources: { section: ReportSection; read: () => ReportFields }[] = [];

  /** Names and values are binary strings. */
  add(section: ReportSection, read: () => ReportFields): void {
    this.sources.push({ section, read });
  }

  /** Takes the names of sections in any letter case, or `default`, `all` or `everything`. */
  render(names: readonly string[]): string {
    const wanted = new Set(names.length === 0 ? ['default'] : names.map((name) => name.toLowerCase()));
    const isWanted = (section: ReportSection): boolean =>
      [section.toLowerCase(), 'all', 'everything'].some((name) => wanted.has(name)) ||
      (wanted.has('default') && !LEFT_OUT_BY_DEFAULT.includes(section));
    return SECTIONS.filter(isWanted)
      .map((section) => `# ${section}\r\n${this.lines(section)}`)
      .join('\r\n');
  }

  private lines(section: ReportSection): string {
    return this.sources
      .filter((source) => source.section === section)
      .flatMap(({ read }) => Object.entries(read()))
      .map(([name, value]) => `${name.replace(/[#:\r\n]/g, '_')}:${String(value).replace(/[\r\n]/g, ' ')}\r\n`)
      .join('');
  }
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
