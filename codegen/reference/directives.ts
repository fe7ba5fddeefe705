import type { ConfigDirective } from '../../src/core/config/directive.ts';
import { TOPICS } from '../../src/core/config/directives/index.ts';
import { code } from './markdown.ts';

const INTRODUCTION = `# Directives

\`make generate\` writes this page from [the table of directives](../src/core/config/directives). [Configuration](configuration.md)
says how to set them. A directive works as in Redis 7.4.1 unless a note says otherwise.

| note | meaning |
| --- | --- |
| no effect | It is checked, stored and reported, and changes nothing. |
| refused | A value that needs the missing feature stops the start, or fails in \`CONFIG SET\`. |
| start only | \`CONFIG SET\` cannot change it. |
| protected | \`CONFIG SET\` needs \`enable-protected-configs\`. |
| secret | Its value is kept out of messages and recordings. |
| hidden | \`CONFIG GET\` finds it by name, but not by pattern. |
`;

/** docs/directives.md. Its columns are not aligned, so that a change to one directive touches one line. */
export function directivesPage(): string {
  const sections = Object.entries(TOPICS).map(([topic, directives]) => {
    const rows = Object.keys(directives)
      .sort()
      .map((name) => row(name, directives[name]));
    return `## ${topic}\n\n| directive | default | takes | notes |\n| --- | --- | --- | --- |\n${rows.join('')}`;
  });
  return [INTRODUCTION, ...sections].join('\n');
}

function row(name: string, directive: ConfigDirective): string {
  const { initial, accepts, alias } = directive;
  const notes = [
    directive.state === 'no-effect' && 'no effect',
    directive.state === 'not-built' && `refused: needs ${directive.feature}`,
    directive.immutable && 'start only',
    directive.protected && 'protected',
    directive.sensitive && 'secret',
    directive.hidden && 'hidden',
    alias && `also ${code(alias)}`,
  ];
  const written =
    directive
      .write?.(initial)
      .join(', ')
      .replace(/^"(.+)"$/, '$1') ?? initial.text;
  return `| ${code(name)} | ${code(written || '""')} | ${accepts} | ${notes.filter(Boolean).join('; ')} |\n`;
}
