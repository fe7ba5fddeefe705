import { givenExpression, namesIn } from '../grammar/conditions.ts';
import { splitDeferred, type Term, vettedTerms } from '../grammar/grammar.ts';
import type { CommandModel } from '../model/command.ts';
import { branchesOf } from '../reply/branches.ts';
import { summaryOf } from '../reply/describe.ts';
import { Shapes } from '../reply/shapes.ts';
import type { Condition } from '../spec/types.ts';
import declarationsTemplate from '../templates/shapes.hbs?raw';
import template from '../templates/validators.hbs?raw';
import { standaloneModule } from './ajv/standalone.ts';
import { Imports } from './imports.ts';
import { Code, literal } from './literals.ts';
import { hasParser } from './parsers.ts';
import { type Group, header, render } from './source-file.ts';

/** Each command's reply contract, and the Ajv validators of its branches, by file name. */
export function emitValidators(group: Group): [file: string, text: string][] {
  const imports = new Imports();
  imports.type('validation/contract', 'ReplyContract');
  const shapes = new Shapes();
  const exported = new Set<string>();
  const contracts = group.commands.map((command) => {
    const schema = command.spec.reply_schema ?? {};
    const branches = branchesOf(schema).map(({ when, schema: branch }) => {
      const shape = shapes.add(branch, command.name);
      if (shape !== true) exported.add(shape.$ref);
      return {
        // It is shown to people, so it is not a binary string.
        summary: new Code(JSON.stringify(summaryOf(branch))),
        when: when.length > 0 ? when : undefined,
        shape: shape === true ? undefined : new Code(`shapes.${shape.$ref}`),
      };
    });
    const conditions = branches.flatMap(({ when = [] }) => when);
    return {
      name: command.name,
      arity: command.spec.arity,
      repeated: schema.repeated,
      branches,
      countArguments: argumentCounter(command, conditions, imports),
    };
  });
  const data = { header: header(`${group.name}/`), imports, contracts, exported: [...exported] };
  return [
    ['validators.ts', render(template, data)],
    ['shapes.d.ts', render(declarationsTemplate, data)],
    ['shapes.js', `${data.header}\n${standaloneModule(shapes.byName, exported)}`],
  ];
}

/** A function from a request to how often it has each of the arguments that the conditions name. */
function argumentCounter(command: CommandModel, conditions: readonly Condition[], imports: Imports): Code | undefined {
  const names = [...new Set(conditions.flatMap(namesIn))];
  if (names.length === 0 || !hasParser(command)) return undefined;
  const [, deferred] = splitDeferred(command.spec, command.terms);
  const valueIn = (term: Term): string => `${deferred.includes(term) ? 'rest' : 'args'}.${term.field}`;
  const counts = names.map((name) => {
    const list = command.terms.find((term) => term.isList && term.spec.name === name);
    const isGiven = givenExpression(name, command.terms, valueIn);
    if (isGiven === undefined) throw new Error(`${command.file}: "when" names ${literal(name)}, which is no argument`);
    return `${literal(name)}: ${list === undefined ? `Number(${isGiven})` : `${valueIn(list)}.length`}`;
  });
  const needsRest = names.some((name) => givenExpression(name, deferred, valueIn) !== undefined);
  // Vetting takes the server's data and settings, which a validator does not have.
  const acceptors = vettedTerms(deferred).map(({ field }) => `${field}: () => undefined`);
  const vet = acceptors.length > 0 ? `{ ${acceptors.join(', ')} }` : '';
  return new Code(
    [
      '(argv) => {',
      `const args = ${imports.value('./parsers', `parse${command.typeName}Args`)}(argv);`,
      ...(needsRest ? [`const rest = args.rest(${vet});`] : []),
      `return { ${counts.join(', ')} };`,
      '}',
    ].join('\n'),
  );
}
