import { execFile } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { Project, ts } from 'ts-morph';
import { expect, test } from 'vitest';
import { SCALARS } from '../../codegen/grammar/scalars.ts';
import { COMMANDS } from '../../generated/index.ts';
import { SPELLINGS } from '../../src/core/config/directives/index.ts';

const ROOT = join(import.meta.dirname, '../..');
const ENTRIES = [
  ['kvforge', 'dist/lib/index.d.cts'],
  ['kvforge/client', 'dist/lib/client.d.cts'],
  ['module', 'dist/lib/module-kit/src/features/modules/api/index.d.ts'],
  ['module', 'dist/lib/module-kit/src/features/modules/runtime/replies.d.ts'],
];

/** The types of what the tools print with --json. */
const REPORTS = {
  build: ['codegen/module/build.ts', 'BuildReport'],
  check: ['codegen/spec/report.ts', 'CheckReport'],
  fuzz: ['src/tools/fuzzer/report.ts', 'FuzzReport'],
  init: ['codegen/module/init.ts', 'InitReport'],
  record: ['src/tools/proxy/proxy.ts', 'RecordingSummary'],
  validate: ['src/tools/validator/report.ts', 'ValidationReport'],
  'validate coverage': ['src/tools/validator/coverage-report.ts', 'CoverageReport'],
};

const read = (path) => readFileSync(join(ROOT, path), 'utf8');

/** The members that we declare by hand. Generated methods follow from the commands, and `config` from the directives. */
const isOurs = ({ name, declarations = [] }) =>
  /^[a-z]/i.test(name) &&
  declarations.some((node) => /dist\/lib\/(?!.*\/(generated|config)\/)/.test(node.getSourceFile().fileName));

/** The members of a type, and those of the types within it that have no exported name: options, events and the like. */
function membersOf(checker, type, named, seen = []) {
  if (seen.includes(type) || (seen.length > 0 && named.has((type.aliasSymbol ?? type.symbol)?.name))) return [];
  const within = (inner) => membersOf(checker, inner, named, [...seen, type]);
  if (type.isUnion()) return type.types.flatMap(within);
  if (checker.isArrayType(type)) return checker.getTypeArguments(type).flatMap(within);
  const parameters = type.getCallSignatures().flatMap((signature) => signature.parameters);
  return [
    ...parameters.flatMap((parameter) => within(checker.getTypeOfSymbol(parameter))),
    ...type
      .getProperties()
      .filter(isOurs)
      .flatMap((member) => [
        member.flags & ts.SymbolFlags.Optional ? `${member.name}?` : member.name,
        ...within(checker.getTypeOfSymbol(member)).map((inner) => `${member.name}.${inner}`),
      ]),
  ];
}

function exported() {
  const project = new Project({
    compilerOptions: { module: ts.ModuleKind.NodeNext, lib: ['lib.es5.d.ts'], types: [] },
  });
  project.addSourceFilesAtPaths(ENTRIES.map(([, path]) => join(ROOT, path)));
  const program = project.getProgram().compilerObject;
  const checker = program.getTypeChecker();
  const targetOf = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  const exports = ENTRIES.flatMap(([entry, path]) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(join(ROOT, path))))
      .map((symbol) => [`${entry} ${symbol.name}`, targetOf(symbol)]),
  );
  const named = new Set(exports.map(([, { name }]) => name));
  return exports.flatMap(([name, symbol]) => [
    name,
    ...membersOf(checker, checker.getDeclaredTypeOfSymbol(symbol), named).map((member) => `${name}.${member}`),
  ]);
}

function reportFields() {
  const project = new Project({
    compilerOptions: { module: ts.ModuleKind.NodeNext, noResolve: true, lib: ['lib.es5.d.ts'], types: [] },
  });
  const paths = [...Object.values(REPORTS).map(([path]) => path), 'codegen/spec/types.ts'];
  for (const path of paths) project.addSourceFileAtPath(join(ROOT, path));
  const fieldsOf = (type) =>
    type.isArray()
      ? fieldsOf(type.getArrayElementType())
      : (type.isObject() ? type.getProperties() : []).flatMap((field) => [
          field.getName(),
          ...fieldsOf(field.getValueDeclaration().getType()).map((inner) => `${field.getName()}.${inner}`),
        ]);
  return Object.entries(REPORTS).flatMap(([tool, [path, name]]) =>
    fieldsOf(project.getSourceFile(join(ROOT, path)).getInterface(name).getType()).map((field) => `${tool} ${field}`),
  );
}

function entryPoints() {
  const { bin, exports } = JSON.parse(read('package.json'));
  return [...Object.keys(bin).map((name) => `bin ${name}`), ...Object.keys(exports).map((path) => `exports ${path}`)];
}

async function flags() {
  const help = async (...args) =>
    (await promisify(execFile)(process.execPath, [join(ROOT, 'dist/kvforge'), ...args, '--help'])).stdout;
  const flagsIn = (text, tool) =>
    [...text.matchAll(/^ {2}((?:-\w, )?--[\w-]+)/gm)].flatMap(([, both]) =>
      both.split(', ').map((flag) => `${tool} ${flag}`),
    );
  const overview = await help();
  const tools = [...overview.split('Commands:')[1].matchAll(/^ {2}(?!help)([a-z]+)/gm)].map(([, name]) => name);
  const ofTools = await Promise.all(tools.map(async (tool) => flagsIn(await help(tool), tool)));
  return [...flagsIn(overview, 'kvforge'), ...ofTools.flat()];
}

function specKeywords() {
  const within = (node) =>
    typeof node !== 'object' || node === null
      ? []
      : [
          ...Object.keys(node.properties ?? {}),
          ...(Array.isArray(node.enum) ? node.enum.map((value) => JSON.stringify(value)) : []),
          ...Object.values(node.properties ?? {}).flatMap(within),
          ...Object.entries(node).flatMap(([name, child]) => (name === 'properties' ? [] : within(child))),
        ];
  // Only the server's own specs have traits, so they are free to change.
  return readdirSync(join(ROOT, 'schemas'))
    .filter((file) => !file.startsWith('traits'))
    .flatMap((file) => within(JSON.parse(read(`schemas/${file}`))).map((word) => `${file.split('.')[0]} ${word}`));
}

// A line may be added to these files, and never taken out: programs depend on what was released.
test.each([
  ['exports', exported],
  ['entry-points', entryPoints],
  ['flags', flags],
  ['report-fields', reportFields],
  ['directives', () => [...SPELLINGS.keys()]],
  ['commands', () => COMMANDS.map(({ name, arity }) => `${name} ${arity}`)],
  ['spec-keywords', specKeywords],
  ['scalars', () => Object.keys(SCALARS)],
])('the public %s are those that were pinned', async (kind, list) => {
  const file = `test/fixtures/surface/${kind}.txt`;
  const pinned = read(file).trim().split(/\s*\n/);
  const present = [...new Set(await list())].sort();
  const lacking = (lines, others) => lines.filter((line) => !others.includes(line));
  expect.soft(lacking(pinned, present), 'These were released, and must stay').toEqual([]);
  expect(lacking(present, pinned), `To keep these for good, add them to ${file}`).toEqual([]);
});
