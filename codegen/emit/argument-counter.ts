import { givenExpression, namesIn } from '../grammar/conditions.ts';
import { splitDeferred, type Term, vettedTerms } from '../grammar/grammar.ts';
import type { CommandModel } from '../model/command.ts';
import type { Condition } from '../spec/types.ts';
import { hasParser } from './parsers.ts';
import type { ImportList } from './source/imports.ts';
import { Code, literal } from './source/literals.ts';

/** A function from a request to how often it has each of the arguments that the conditions name. */
export function argumentCounter(
  command: CommandModel,
  conditions: readonly Condition[],
  imports: ImportList,
): Code | undefined {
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
  // Checking a `vetted` argument needs the server's data and settings, so a validator accepts them all.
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
