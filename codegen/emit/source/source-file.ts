import Handlebars from 'handlebars';
import { Project, type StatementStructures } from 'ts-morph';
import type { CommandModel } from '../../model/command.ts';
import type { ImportList } from './imports.ts';
import { commentText, literal } from './literals.ts';
import { type EmitTarget, SERVER } from './target.ts';

/** The commands of one group, which make one folder of generated/. */
export interface SpecGroup {
  /** Empty for a module's commands. */
  readonly name: string;
  readonly commands: readonly CommandModel[];
}

export function header(source: string, { generator }: EmitTarget = SERVER): string {
  return `// Generated from commands/${commentText(source)} by \`${generator}\`. Do not edit.\n`;
}

/** The doc comment of something made from one spec. */
export function originOf({ name, file }: CommandModel): string {
  return commentText(`${name.toUpperCase().replace('|', ' ')}, from commands/${file}.`);
}

/** Prints declarations whose structure follows the grammar. */
export function printDeclarations(group: SpecGroup, imports: ImportList, declarations: StatementStructures[]): string {
  const project = new Project({ useInMemoryFileSystem: true, skipLoadingLibFiles: true });
  const body = project.createSourceFile('generated.ts', { statements: declarations }).getFullText();
  return `${header(group.name && `${group.name}/`, imports.target)}\n${imports}\n\n${body}`;
}

/** Fills a template, for files whose shape is fixed. Text from a spec must go through `{{literal ...}}`. */
export function render(template: string, data: object): string {
  return Handlebars.compile(template, { noEscape: true, strict: true })(data, {
    helpers: { literal: (value: unknown): string => literal(value) },
  });
}
