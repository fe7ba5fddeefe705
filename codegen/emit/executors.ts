import { helpLines } from '../model/help.ts';
import { camelCase } from '../names.ts';
import template from '../templates/executors.hbs?raw';
import { Imports } from './imports.ts';
import { hasParser } from './parsers.ts';
import { type Group, header, render } from './source-file.ts';

/** Joins each parser to its handler, and answers HELP. A missing or mistyped handler fails to compile here. */
export function emitExecutors(group: Group): string {
  const imports = new Imports();
  const handled = group.commands
    .filter(({ role }) => role === 'handled')
    .map((command) => ({
      name: command.name,
      handlerName: command.handlerName,
      args: hasParser(command) ? `${imports.value('./parsers', `parse${command.typeName}Args`)}(argv)` : 'argv',
    }));
  const helps = group.commands
    .filter(({ subcommands }) => subcommands.some(({ role }) => role === 'help'))
    .map((container) => ({
      name: `${container.name}|help`,
      constant: camelCase(`${container.name}|help`),
      lines: helpLines(container),
    }));
  if (helps.length > 0) imports.value('resp/reply', 'Status');
  return render(template, { header: header(`${group.name}/`), group: group.name, imports, handled, helps });
}
