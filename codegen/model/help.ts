import type { CommandModel } from './command.ts';
import { syntaxOf } from './syntax.ts';

/** The lines that a container's HELP subcommand answers with. */
export function helpLines({ name, subcommands }: CommandModel): string[] {
  const helpLast = [...subcommands].sort((left, right) => Number(left.role === 'help') - Number(right.role === 'help'));
  return [
    `${name.toUpperCase()} <subcommand> [<arg> [value] [opt] ...]. Subcommands are:`,
    ...helpLast.flatMap((subcommand) => [
      `${subcommand.name.split('|')[1].toUpperCase()} ${syntaxOf(subcommand.spec.arguments)}`.trimEnd(),
      `    ${subcommand.spec.summary}`,
    ]),
    // Each line is sent as a status, which cannot hold a line break.
  ].map((line) => line.replace(/[\r\n]+/g, ' '));
}
