import { ts } from 'ts-morph';
import type { CommandFacts } from '../../src/features/modules/loading/built.ts';
import { argumentCounter } from '../emit/argument-counter.ts';
import { methodsOf } from '../emit/client/client.ts';
import { emitParsers, hasParser } from '../emit/parsers.ts';
import { ImportList } from '../emit/source/imports.ts';
import { header, render, type SpecGroup } from '../emit/source/source-file.ts';
import { printTypes } from '../emit/types.ts';
import { type CommandModel, modelCommands } from '../model/command.ts';
import { docsOf } from '../model/docs.ts';
import { helpLines } from '../model/help.ts';
import { branchesOf } from '../reply/branches.ts';
import type { LoadedSpec } from '../spec/types.ts';
import clientTemplate from '../templates/module/client.hbs?raw';
import clientTypesTemplate from '../templates/module/client-types.hbs?raw';
import indexTemplate from '../templates/module/index.hbs?raw';
import indexTypesTemplate from '../templates/module/index-types.hbs?raw';
import type { ModuleManifest } from './manifest.ts';
import { replyBranchesOf } from './reply-forms.ts';
import { resultType } from './result-types.ts';
import { KIT, MODULE } from './target.ts';

const HEADER = header('', MODULE);

/**
 * The text of a module's generated files, by name. They are JavaScript with declarations, so that they serve modules in
 * both languages and pass whatever the author's tsconfig.json says. The specs must have passed their checks.
 */
export function generateModule(manifest: ModuleManifest, specs: readonly LoadedSpec[]): Map<string, string> {
  const group: SpecGroup = { name: '', commands: modelCommands(specs) };
  const clientImports = new ImportList(MODULE);
  clientImports.type('core/typed-calls/types', 'Mode');
  const client = { header: HEADER, kit: KIT, imports: clientImports, methods: methodsOf(group, clientImports) };
  return new Map([
    [
      'commands.js',
      `${HEADER}\nexport const COMMANDS = ${dataLiteral(group.commands.map((command) => factsOf(command, group)))};\n`,
    ],
    ['parsers.js', withoutTypes(emitParsers(group, MODULE))],
    ['types.d.ts', tidied(printTypes(group, new ImportList(MODULE), 'Signatures', resultType))],
    ['index.js', emitIndex(manifest, group)],
    ['index.d.ts', render(indexTypesTemplate, { header: HEADER, kit: KIT })],
    ['client.js', render(clientTemplate, client)],
    ['client.d.ts', tidied(render(clientTypesTemplate, client))],
  ]);
}

function factsOf(command: CommandModel, { commands }: SpecGroup): CommandFacts {
  const { name, spec, flags, categories, keyRange, keySpecs, role } = command;
  const container = commands.find((other) => name === `${other.name}|help`);
  return {
    name,
    arity: spec.arity,
    flags,
    categories,
    tips: (spec.command_tips ?? []).map((tip) => tip.toLowerCase()),
    keyRange,
    keySpecs,
    docs: docsOf(command),
    replies: replyBranchesOf(spec.reply_schema),
    help: role === 'help' && container !== undefined ? helpLines(container) : undefined,
    spec,
  };
}

function emitIndex({ name, version }: ModuleManifest, { commands }: SpecGroup): string {
  const imports = new ImportList(MODULE);
  const handled = commands.filter(({ role }) => role === 'handled');
  const parsers = handled.map((command) => ({
    name: command.name,
    code: hasParser(command)
      ? imports.value('./parsers', `parse${command.typeName}Args`)
      : `(argv) => argv.map(${imports.value('features/modules/runtime/index', 'toBinary')})`,
  }));
  const counters = handled.flatMap((command) => {
    const conditions = branchesOf(command.spec.reply_schema ?? {}).flatMap(({ when }) => when);
    const counter = argumentCounter(command, conditions, imports);
    return counter === undefined ? [] : [{ name: command.name, code: counter.text }];
  });
  return render(indexTemplate, { header: HEADER, kit: KIT, imports, name, version, parsers, counters });
}

/** In an object literal, unlike in JSON, a plain `__proto__` would set the prototype. */
function dataLiteral(data: unknown): string {
  return JSON.stringify(data, null, 2).replace(/^( *)"__proto__":/gm, '$1["__proto__"]:');
}

function withoutTypes(source: string): string {
  const compilerOptions = {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ESNext,
    newLine: ts.NewLineKind.LineFeed,
  };
  return ts.transpileModule(source, { compilerOptions }).outputText;
}

function tidied(declarations: string): string {
  const file = ts.createSourceFile('generated.d.ts', declarations, ts.ScriptTarget.ES2022);
  return ts.createPrinter({ newLine: ts.NewLineKind.LineFeed }).printFile(file);
}
