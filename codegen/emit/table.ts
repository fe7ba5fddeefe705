import { pascalCase } from '../names.ts';
import template from '../templates/table.hbs?raw';
import { Imports } from './imports.ts';
import { type Group, header, render } from './source-file.ts';

/** What the gates and COMMAND INFO know of each command. */
export function emitTable(group: Group): string {
  const imports = new Imports();
  imports.type('core/engine/commands/command-info', 'CommandInfo');
  const flagCode = (flag: string): string =>
    `${imports.value('core/engine/commands/command-info', 'CommandFlag')}.${pascalCase(flag)}`;
  const commands = group.commands.map(({ name, spec, flags, traits, categories, keyRange, keySpecs }) => ({
    name,
    arity: spec.arity,
    flags: flags.map(flagCode).join(' | ') || '0',
    traits,
    categories,
    tips: (spec.command_tips ?? []).map((tip) => tip.toLowerCase()),
    keyRange,
    keySpecs,
    keyFinder: spec.get_keys_function,
  }));
  return render(template, { header: header(`${group.name}/`), imports, commands });
}
