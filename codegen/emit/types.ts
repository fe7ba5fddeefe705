import { type InterfaceDeclarationStructure, type StatementStructures, StructureKind } from 'ts-morph';
import { splitDeferred, type Term, vettedTerms } from '../grammar/grammar.ts';
import type { CommandModel } from '../model/command.ts';
import { pascalCase } from '../names.ts';
import { fieldType, valueType, wordsType } from './argument-types.ts';
import { replyType } from './reply-types.ts';
import { ImportList } from './source/imports.ts';
import { literal } from './source/literals.ts';
import { originOf, printDeclarations, type SpecGroup } from './source/source-file.ts';

/** What each handler takes and returns. */
export function emitTypes(group: SpecGroup): string {
  return printTypes(group, new ImportList(), `${pascalCase(group.name)}Signatures`, replyType);
}

type ResultWriter = (command: CommandModel, imports: ImportList) => string;

/** `name` is that of the interface that lists them by command. */
export function printTypes(group: SpecGroup, imports: ImportList, name: string, resultOf: ResultWriter): string {
  const handled = group.commands.filter(({ role }) => role === 'handled');
  const signatures: InterfaceDeclarationStructure = {
    kind: StructureKind.Interface,
    isExported: true,
    name,
    properties: handled.map(({ name, typeName }) => ({
      name: literal(name),
      type: `{ args: ${typeName}Args; reply: ${typeName}Result }`,
    })),
  };
  return printDeclarations(group, imports, [
    ...handled.flatMap((command) => typesOf(command, imports, resultOf)),
    signatures,
  ]);
}

function typesOf(command: CommandModel, imports: ImportList, resultOf: ResultWriter): StatementStructures[] {
  const { typeName, spec } = command;
  const alias = (name: string, type: string, docs: string[] = []): StatementStructures => ({
    kind: StructureKind.TypeAlias,
    isExported: true,
    name,
    type,
    docs,
    leadingTrivia: '\n',
  });
  const fields = (terms: readonly Term[], extra: string[] = []): string => {
    const all = [...terms.map((term) => `readonly ${term.field}: ${fieldType(term, imports)};`), ...extra];
    return all.length === 0 ? 'Record<string, never>' : `{\n${all.join('\n')}\n}`;
  };
  const [now, later] = splitDeferred(spec, command.terms);
  const vets = vettedTerms(later).map(
    (term) => `readonly ${term.field}: (value: ${valueType(term, imports)}) => void;`,
  );
  const parameter = vets.length > 0 ? `vet: ${typeName}Vet` : '';
  const rest = later.length > 0 ? [`readonly rest: (${parameter}) => ${typeName}Rest;`] : [];
  const args = spec.hand_parsed === undefined ? fields(now, rest) : wordsType(imports);
  return [
    alias(`${typeName}Args`, args, [originOf(command)]),
    ...(vets.length > 0 ? [alias(`${typeName}Vet`, fields([], vets))] : []),
    ...(later.length > 0 ? [alias(`${typeName}Rest`, fields(later))] : []),
    alias(`${typeName}Result`, resultOf(command, imports)),
  ];
}
