import { type MethodSyntax, optionsIn, type RequestPart } from '../../../src/core/typed-calls/syntax.ts';
import { signatureOf } from '../../client/signature.ts';
import { whyWithheld } from '../../client/withheld.ts';
import type { CommandModel } from '../../model/command.ts';
import { syntaxOf } from '../../model/syntax.ts';
import { pascalCase } from '../../names.ts';
import template from '../../templates/client.hbs?raw';
import { ImportList } from '../source/imports.ts';
import { header, render, type SpecGroup } from '../source/source-file.ts';
import { ArgumentTypes, needsOptions } from './argument-types.ts';
import { ResultType } from './result-types.ts';
import { docComment, typeNamer } from './type-text.ts';

/** The client's own members, and those that JavaScript gives a meaning. */
const TAKEN_NAMES = [
  'buffers',
  'call',
  'close',
  'pipeline',
  'transaction',
  'then',
  'constructor',
  'toString',
  'valueOf',
];

interface Method {
  readonly name: string;
  readonly syntax: string;
  readonly declaration: string;
  /** The declaration of its options' type, or nothing. */
  readonly options: string;
}

/** The client's methods: their types, and the data from which src/core/typed-calls/ makes them. */
export function emitClient(group: SpecGroup): string {
  const imports = new ImportList();
  imports.type('core/typed-calls/syntax', 'MethodSyntax');
  imports.type('core/typed-calls/types', 'Mode');
  const methods = methodsOf(group, imports);
  // TypeScript refuses a parameter that is not used, unless its name says so.
  const usesStrings = methods.some(({ declaration }) =>
    /\bS\b/.test(declaration.replace(/\/\*[\s\S]*?\*\/|"(\\.|[^"])*"/g, '')),
  );
  const parameters = `${usesStrings ? 'S' : '_S'}, ${methods.length > 0 ? 'M' : '_M'} extends Mode`;
  return render(template, {
    header: header(`${group.name}/`),
    imports,
    pascal: pascalCase(group.name),
    parameters,
    methods,
  });
}

export function methodsOf({ commands }: SpecGroup, imports: ImportList): Method[] {
  return commands.filter(hasMethod).map((command) => methodOf(command, imports));
}

function hasMethod(command: CommandModel): boolean {
  const { role, spec } = command;
  return role !== 'container' && !spec.reply_schema?.repeated && whyWithheld(command) === undefined;
}

function methodOf(command: CommandModel, imports: ImportList): Method {
  const { methodName, typeName, spec } = command;
  const name = TAKEN_NAMES.includes(methodName) ? `${methodName}Command` : methodName;
  const named = typeNamer(imports);
  const signature = signatureOf(command);
  const { parts } = signature;
  const types = new ArgumentTypes(signature, imports);
  const result = new ResultType(spec.reply_schema ?? {}, signature, imports);
  const optionsType = `${typeName}Options`;
  const hasOptions = optionsIn(parts).length > 0;
  const mayOmit = !needsOptions(parts);
  const generic = result.dependsOnOptions
    ? `<const O extends ${named(mayOmit ? 'Given' : 'GivenAlways', 'O', optionsType)}>`
    : '';
  const options = generic ? '...options: O' : `options${mayOmit ? '?' : ''}: ${optionsType}`;
  const parameters = [...types.parameters(), ...(hasOptions ? [options] : [])].join(', ');
  const syntax: MethodSyntax = {
    words: command.name.toUpperCase().split('|'),
    parts: parts.length > 0 ? parts : undefined,
    dataMaps: result.dataMaps.length > 0 ? result.dataMaps : undefined,
  };
  return {
    name,
    syntax: JSON.stringify(syntax, shorten),
    // Quoted, because a method that is called `new` would declare a constructor.
    declaration: `${docsOf(command)}"${name}"${generic}(${parameters}): ${named('Returns', 'M', result.text)};`,
    options: hasOptions ? `export type ${optionsType} = ${types.ofOptions(parts)};\n` : '',
  };
}

/** Writes a plain positional word as its name. */
function shorten(_key: string, value: RequestPart): RequestPart {
  const isPlain =
    typeof value === 'object' &&
    'argument' in value &&
    Object.values(value).filter((field) => field !== undefined).length === 1;
  return isPlain ? value.argument : value;
}

function docsOf({ name, spec }: CommandModel): string {
  const { summary, complexity, since, deprecated_since, replaced_by } = spec;
  const usage = `${name.toUpperCase().replace('|', ' ')} ${syntaxOf(spec.arguments)}`.trimEnd();
  return docComment([
    summary,
    '',
    `\`${usage}\`${complexity === undefined ? '' : ` Time: ${complexity}`}`,
    `@since ${since}`,
    deprecated_since &&
      `@deprecated Since ${deprecated_since}.${replaced_by === undefined ? '' : ` Use ${replaced_by}.`}`,
  ]);
}
