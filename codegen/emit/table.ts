import { keyGrammarOf } from '../model/key-grammar.ts';
import { pascalCase } from '../names.ts';
import template from '../templates/table.hbs?raw';
import { ImportList } from './source/imports.ts';
import { header, render, type SpecGroup } from './source/source-file.ts';

/** What the gates and COMMAND INFO know of each command. */
export function emitTable(group: SpecGroup): string {
  const imports = new ImportList();
  imports.type('core/engine/commands/command-info', 'CommandInfo');
  const flagCode = (flag: string): string =>
    `${imports.value('core/engine/commands/command-info', 'CommandFlag')}.${pascalCase(flag)}`;
  const commands = group.commands.map((command) => ({
    ...command,
    arity: command.spec.arity,
    flags: command.flags.map(flagCode).join(' | ') || '0',
    tips: (command.spec.command_tips ?? []).map((tip) => tip.toLowerCase()),
    keyGrammar: keyGrammarOf(command),
  }));
  return render(template, { header: header(`${group.name}/`), imports, commands });
}
