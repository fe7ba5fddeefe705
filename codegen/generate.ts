import { emitClient } from './emit/client/client.ts';
import { emitDocs } from './emit/docs.ts';
import { emitExecutors, emitHelp } from './emit/executors.ts';
import { emitGrammars } from './emit/grammars.ts';
import { emitParsers } from './emit/parsers.ts';
import { emitReplySchemas } from './emit/reply-schemas.ts';
import { header, render, type SpecGroup } from './emit/source/source-file.ts';
import { emitTable } from './emit/table.ts';
import { emitTraits } from './emit/traits.ts';
import { emitTypes } from './emit/types.ts';
import { emitValidators } from './emit/validators.ts';
import { modelCommands } from './model/command.ts';
import type { HandlerSite } from './model/handlers.ts';
import { camelCase, constantCase, pascalCase } from './names.ts';
import { compareText } from './spec/faults.ts';
import type { LoadedSpec } from './spec/types.ts';
import allClientTemplate from './templates/all/client.hbs?raw';
import allDocsTemplate from './templates/all/docs.hbs?raw';
import allGrammarsTemplate from './templates/all/grammars.hbs?raw';
import indexTemplate from './templates/all/index.hbs?raw';
import allReplySchemasTemplate from './templates/all/reply-schemas.hbs?raw';
import signaturesTemplate from './templates/all/signatures.hbs?raw';
import allValidatorsTemplate from './templates/all/validators.hbs?raw';

const GROUP_FILES: Readonly<Record<string, (group: SpecGroup) => string>> = {
  'table.ts': emitTable,
  'reply-schemas.ts': emitReplySchemas,
  'types.ts': emitTypes,
  'parsers.ts': emitParsers,
  'docs.ts': emitDocs,
  'client.ts': emitClient,
  'grammars.ts': emitGrammars,
};

const JOINING_FILES: Readonly<Record<string, string>> = {
  'index.ts': indexTemplate,
  'reply-schemas.ts': allReplySchemasTemplate,
  'signatures.ts': signaturesTemplate,
  'docs.ts': allDocsTemplate,
  'client.ts': allClientTemplate,
  'grammars.ts': allGrammarsTemplate,
  'validators.ts': allValidatorsTemplate,
};

/** The text of every generated file, by its path from generated/. The specs must have passed their checks. */
export function generate(specs: readonly LoadedSpec[], handlers: readonly HandlerSite[]): Map<string, string> {
  const commands = modelCommands(specs);
  const names = [...new Set(commands.map(({ group }) => group))].sort(compareText);
  const files = emitExecutors(commands, handlers).set('help.ts', emitHelp(commands));
  for (const [file, text] of emitTraits(commands)) files.set(file, text);
  for (const name of names) {
    const group = { name, commands: commands.filter((command) => command.group === name) };
    for (const [file, emit] of Object.entries(GROUP_FILES)) files.set(`${name}/${file}`, emit(group));
    for (const [file, text] of emitValidators(group)) files.set(`${name}/${file}`, text);
  }
  const groups = names.map((name) => ({
    name,
    camel: camelCase(name),
    pascal: pascalCase(name),
    constant: constantCase(name),
  }));
  for (const [file, template] of Object.entries(JOINING_FILES)) {
    files.set(file, render(template, { header: header(''), groups }));
  }
  return files;
}
