import { execFile } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { Project, ts } from 'ts-morph';
import { expect, test } from 'vitest';
import { COMMANDS } from '../../generated/index.ts';
import { SPELLINGS } from '../../src/config/directives/index.ts';

const ROOT = join(import.meta.dirname, '../..');
const ENTRIES = {
  kvforge: 'dist/lib/index.d.cts',
  'kvforge/client': 'dist/lib/client.d.cts',
  module: 'dist/lib/module-kit/src/modules/api/index.d.ts',
};

/** The members that we declare by hand. Generated methods follow from the commands. */
function membersOf(checker, symbol) {
  const isOurs = ({ declarations = [] }) =>
    declarations.some((node) => /dist\/lib\/(?!.*\/generated\/)/.test(node.getSourceFile().fileName));
  const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  return checker
    .getDeclaredTypeOfSymbol(target)
    .getProperties()
    .filter((member) => isOurs(member) && /^[a-z]/i.test(member.name))
    .map(({ name, flags }) => (flags & ts.SymbolFlags.Optional ? `${name}?` : name));
}

function exported() {
  const paths = Object.values(ENTRIES).map((path) => join(ROOT, path));
  const project = new Project({
    compilerOptions: { module: ts.ModuleKind.NodeNext, lib: ['lib.es5.d.ts'], types: [] },
  });
  project.addSourceFilesAtPaths(paths);
  const program = project.getProgram().compilerObject;
  const checker = program.getTypeChecker();
  return Object.keys(ENTRIES).flatMap((entry, index) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(paths[index])))
      .flatMap((symbol) => [symbol.name, ...membersOf(checker, symbol).map((member) => `${symbol.name}.${member}`)])
      .map((name) => `${entry} ${name}`),
  );
}

async function flags() {
  const help = async (...args) =>
    (await promisify(execFile)(process.execPath, [join(ROOT, 'dist/kvforge'), ...args, '--help'])).stdout;
  const tools = [...(await help()).split('Commands:')[1].matchAll(/^ {2}(?!help)([a-z]+)/gm)].map(([, name]) => name);
  const flagsOf = async (tool) =>
    [...(await help(tool)).matchAll(/^ {2}(?:-\w, )?(--[\w-]+)/gm)].map(([, flag]) => `${tool} ${flag}`);
  return (await Promise.all(tools.map(flagsOf))).flat();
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
  return readdirSync(join(ROOT, 'schemas')).flatMap((file) =>
    within(JSON.parse(readFileSync(join(ROOT, 'schemas', file), 'utf8'))).map(
      (word) => `${file.split('.')[0]} ${word}`,
    ),
  );
}

// A line may be added to these files, and never taken out: programs depend on what was released.
test.each([
  ['exports', exported],
  ['flags', flags],
  ['directives', () => [...SPELLINGS.keys()]],
  ['commands', () => COMMANDS.map(({ name, arity }) => `${name} ${arity}`)],
  ['spec-keywords', specKeywords],
])('the public %s are those that were pinned', async (kind, list) => {
  const pinned = readFileSync(join(ROOT, `test/fixtures/surface/${kind}.txt`), 'utf8');
  expect([...new Set(await list())].sort()).toEqual(pinned.trim().split(/\r?\n/));
});
