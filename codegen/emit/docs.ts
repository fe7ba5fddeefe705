import type { CommandModel } from '../model/command.ts';
import type { ArgumentSpec } from '../spec/types.ts';
import template from '../templates/docs.hbs?raw';
import { Imports } from './imports.ts';
import { Code, literal } from './literals.ts';
import { type Group, header, render } from './source-file.ts';

/** The replies of COMMAND DOCS. The order of the fields is Redis's. */
export function emitDocs(group: Group): string {
  const imports = new Imports();
  imports.type('engine/command-docs', 'CommandDocs');
  const commands = group.commands.map((command) => ({ name: command.name, docs: commandDocs(command, imports) }));
  return render(template, { header: header(`${group.name}/`), imports, commands });
}

function commandDocs({ spec, group, docFlags }: CommandModel, imports: Imports): object {
  return {
    summary: spec.summary,
    since: spec.since,
    group,
    complexity: spec.complexity,
    doc_flags: flagSet(
      docFlags.map((flag) => flag.toLowerCase()),
      imports,
    ),
    deprecated_since: spec.deprecated_since,
    replaced_by: spec.replaced_by,
    history: spec.history && new Code(`new ${imports.value('resp/reply', 'SetReply')}(${literal(spec.history)})`),
    arguments: spec.arguments?.map((argument) => argumentDocs(argument, imports)),
  };
}

function argumentDocs(argument: ArgumentSpec, imports: Imports): object {
  const flags = (['optional', 'multiple', 'multiple_token'] as const).filter((flag) => argument[flag]);
  return {
    name: argument.name.toLowerCase(),
    type: argument.type,
    display_text: argument.arguments ? undefined : (argument.display ?? argument.name).toLowerCase(),
    key_spec_index: argument.key_spec_index,
    token: argument.token?.toUpperCase(),
    summary: argument.summary,
    since: argument.since,
    deprecated_since: argument.deprecated_since,
    flags: flagSet(flags, imports),
    arguments: argument.arguments?.map((inner) => argumentDocs(inner, imports)),
  };
}

function flagSet(flags: readonly string[], imports: Imports): Code | undefined {
  return flags.length === 0 ? undefined : new Code(`${imports.value('resp/reply', 'statusSet')}(${literal(flags)})`);
}
