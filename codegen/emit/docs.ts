import type { BuiltArgumentDocs } from '../../src/features/modules/loading/built.ts';
import type { CommandModel } from '../model/command.ts';
import { docsOf } from '../model/docs.ts';
import template from '../templates/docs.hbs?raw';
import { ImportList } from './source/imports.ts';
import { Code, literal } from './source/literals.ts';
import { header, render, type SpecGroup } from './source/source-file.ts';

/** The replies of COMMAND DOCS. */
export function emitDocs(group: SpecGroup): string {
  const imports = new ImportList();
  imports.type('core/engine/commands/command-docs', 'CommandDocs');
  const commands = group.commands.map((command) => ({ name: command.name, docs: commandDocs(command, imports) }));
  return render(template, { header: header(`${group.name}/`), imports, commands });
}

function commandDocs(command: CommandModel, imports: ImportList): object {
  const docs = docsOf(command);
  return {
    ...docs,
    doc_flags: flagSet(docs.doc_flags, imports),
    history: docs.history && new Code(`new ${imports.value('core/resp/reply', 'SetReply')}(${literal(docs.history)})`),
    arguments: docs.arguments?.map((argument) => argumentDocs(argument, imports)),
  };
}

function argumentDocs(docs: BuiltArgumentDocs, imports: ImportList): object {
  return {
    ...docs,
    flags: flagSet(docs.flags, imports),
    arguments: docs.arguments?.map((inner) => argumentDocs(inner, imports)),
  };
}

function flagSet(flags: readonly string[] | undefined, imports: ImportList): Code | undefined {
  return flags && new Code(`${imports.value('core/resp/reply', 'statusSet')}(${literal(flags)})`);
}
