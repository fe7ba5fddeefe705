import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { expect, test } from 'vitest';
import { COMMANDS } from '../../generated/index.ts';

const SOURCES = join(import.meta.dirname, '../../src');

/** The files that may pick out commands by name, each with the reason. */
const EXCEPTIONS = {
  'core/engine/commands/foreign-secrets.ts': 'SENTINEL has no spec here, but the proxy may record its passwords.',
  'tools/fuzzer/allowances.ts':
    "Each allowance describes one command's quirk in another server, which no spec of ours has.",
};

const NAMES = new Set([...COMMANDS.map(({ name }) => name), 'sentinel']);
const SUBJECT = String.raw`(?:\b(?:name|command|commandName)|\b(?:argv|request|words)\[0\])`;
/** Each captures the literals that something is compared with. */
const NAME_TESTS = [
  new RegExp(String.raw`${SUBJECT}(?:\.to\w+\(\))* [!=]== ('[^']+')`, 'g'),
  new RegExp(String.raw`${SUBJECT}\??\.(?:isToken|startsWith)\(('[^']+')`, 'g'),
  new RegExp(String.raw`(\[[^\]]+\])\.includes\([\w.?]*${SUBJECT}`, 'g'),
  new RegExp(String.raw`switch \([\w.?]*${SUBJECT}\) \{\s+case ('[^']+')`, 'g'),
  /\b(?:commands\.named|withOwnName)\(('[^']+')/g,
  // Sending a subcommand is no test of its name.
  /(?<!\.call\()('[a-z]+\|[a-z-]+')/g,
  // A table of names, in which three or more stand side by side.
  /\[\s*((?:'[a-z_|-]+',\s*){2,}'[a-z_|-]+'),?\s*\]/g,
];

function nameTestsIn(source) {
  const code = source.replace(/\/\*[\s\S]*?\*\/|\/\/ .*/g, '');
  // Code spells a command in one letter case, so a class name such as Object is not one.
  const isCommand = ([, word]) => !/[A-Z][a-z]/.test(word) && NAMES.has(word.toLowerCase().replace(/\|$/, ''));
  return NAME_TESTS.flatMap((pattern) => [...code.matchAll(pattern)])
    .filter(([, literals]) => literals.includes("'") && [...literals.matchAll(/'([^']+)'/g)].every(isCommand))
    .map(([text]) => text);
}

const found = readdirSync(SOURCES, { recursive: true })
  .map((file) => file.replaceAll(sep, '/'))
  .filter((file) => file.endsWith('.ts') && !file.includes('/handlers/'))
  .flatMap((file) => nameTestsIn(readFileSync(join(SOURCES, file), 'utf8')).map((text) => ({ file, text })));

test("outside handlers, nothing tests a command's name", () => {
  const undeclared = found.filter(({ file }) => !Object.hasOwn(EXCEPTIONS, file));
  expect(undeclared, 'Add a trait to schemas/traits.schema.json and the specs, and test that instead').toEqual([]);
});

test('each declared exception is still needed', () => {
  expect(Object.keys(EXCEPTIONS).filter((exception) => !found.some(({ file }) => file === exception))).toEqual([]);
});

test.each([
  "if (command.name === 'exec') run();",
  "argv[0].toString().toLowerCase() !== 'multi'",
  "request[0].isToken('RESET')",
  "['sync', 'psync'].includes(command.name)",
  "switch (command.name) {\n  case 'select':",
  "command.name.startsWith('cluster|')",
  "commands.named('exec')",
  "const RULES = { 'config|get': rule };",
  "new Set(['ping', 'quit', 'reset'])",
])('the search finds %j', (source) => {
  expect(nameTestsIn(source)).not.toEqual([]);
});
