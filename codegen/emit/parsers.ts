import { type StatementStructures, StructureKind, VariableDeclarationKind } from 'ts-morph';
import type { CommandModel } from '../model/command.ts';
import { parserBody } from './parser/command-parser.ts';
import { ErrorConstants } from './parser/error-constants.ts';
import { ImportList } from './source/imports.ts';
import { originOf, printDeclarations, type SpecGroup } from './source/source-file.ts';
import { type EmitTarget, SERVER } from './source/target.ts';

export function hasParser({ role, spec }: CommandModel): boolean {
  return role === 'handled' && spec.hand_parsed === undefined;
}

/** One function per command, from a request that has passed the arity gate to its typed arguments. */
export function emitParsers(group: SpecGroup, target: EmitTarget = SERVER): string {
  const imports = new ImportList(target);
  const errors = new ErrorConstants(imports);
  const parsers = group.commands.filter(hasParser).map((command): StatementStructures => {
    const body = parserBody(command, imports, errors);
    return {
      kind: StructureKind.Function,
      isExported: true,
      docs: [originOf(command)],
      name: `parse${command.typeName}Args`,
      parameters: [{ name: body.includes('argv') ? 'argv' : '_argv', type: imports.type('core/bytes/bytes', 'Argv') }],
      returnType: imports.type('./types', `${command.typeName}Args`),
      statements: body,
    };
  });
  const constants = errors.declarations.map(
    (declaration): StatementStructures => ({
      kind: StructureKind.VariableStatement,
      declarationKind: VariableDeclarationKind.Const,
      declarations: [declaration],
    }),
  );
  return printDeclarations(group, imports, [...constants, ...parsers]);
}
