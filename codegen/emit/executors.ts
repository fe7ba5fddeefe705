import type { CommandModel } from '../model/command.ts';
import type { HandlerSite } from '../model/handlers.ts';
import { helpLines } from '../model/help.ts';
import { constantCase } from '../names.ts';
import template from '../templates/executors.hbs?raw';
import groupTemplate from '../templates/group.hbs?raw';
import helpTemplate from '../templates/help.hbs?raw';
import { hasParser } from './parsers.ts';
import { ImportList } from './source/imports.ts';
import { header, render } from './source/source-file.ts';
import { type EmitTarget, SERVER } from './source/target.ts';

/** For each group of handlers, the file that joins them to their parsers, and the small one that loads it on first use. */
export function emitExecutors(commands: readonly CommandModel[], sites: readonly HandlerSite[]): Map<string, string> {
  const files = new Map<string, string>();
  for (const group of new Set(sites.map((site) => site.group))) {
    const imports = new ImportList(ONE_LEVEL_DOWN);
    const handled = commands.flatMap((command) => {
      const site = sites.find((other) => other.command === command.name && other.group === group);
      if (site === undefined) return [];
      const parse = (): string => imports.value(`./${command.group}/parsers`, `parse${command.typeName}Args`);
      return {
        name: command.name,
        handler: imports.value(site.module, site.exportName),
        args: hasParser(command) ? `${parse()}(argv)` : 'argv',
      };
    });
    const facts = { header: header(''), group, constant: constantCase(group), imports, handled };
    files.set(`executors/${group}.ts`, render(template, facts));
    files.set(`groups/${group}.ts`, render(groupTemplate, facts));
  }
  return files;
}

/** The lines of each container's HELP. */
export function emitHelp(commands: readonly CommandModel[]): string {
  const containers = commands.filter(({ subcommands }) => subcommands.some(({ role }) => role === 'help'));
  const lines = Object.fromEntries(containers.map((container) => [container.name, helpLines(container)]));
  return render(helpTemplate, { header: header(''), lines });
}

/** The parsers are in the folders of the specs' groups, beside that of the executors. */
const ONE_LEVEL_DOWN: EmitTarget = {
  ...SERVER,
  pathOf: (module, isType) => (module.startsWith('./') ? `.${module}.ts` : SERVER.pathOf(module, isType)),
};
