import type { SecretRule } from '../../src/core/engine/commands/secret-rule.ts';
import { allTerms, type Term } from '../grammar/grammar.ts';
import { keysIn, OutlineError, optionSyntaxOf, outlineOf } from '../grammar/outline.ts';
import { quote } from '../spec/faults.ts';
import type { CommandModel } from './command.ts';

/** Where the server finds what the trait `secrets` names. Throws an OutlineError. */
export function secretRuleOf(command: CommandModel): SecretRule | undefined {
  const secrets = command.spec.traits?.secrets;
  if (secrets === undefined) return undefined;
  if (secrets.settings) return { request: { kind: 'settings', from: command.nameWords }, reply: secrets.reply };
  return { request: secrets.arguments && requestRuleOf(command, secrets.arguments), reply: secrets.reply };
}

/** The secret arguments, and everything inside them. */
export function secretTerms({ spec, terms }: CommandModel): Term[] {
  return allTerms(allTerms(terms).filter((term) => spec.traits?.secrets?.arguments?.includes(term.spec.name)));
}

function requestRuleOf(command: CommandModel, names: readonly string[]): SecretRule['request'] {
  const { terms, nameWords } = command;
  const secret = secretTerms(command);
  const unknown = names.find((name) => !secret.some(({ spec }) => spec.name === name));
  if (unknown !== undefined) throw new OutlineError(`secrets names ${quote(unknown)}, which is no argument`);
  const { fixed, options } = outlineOf(terms, nameWords);
  const secretOptions = options.filter((option) => allTerms([option]).some((term) => secret.includes(term)));
  const isWalkable =
    secret.every((term) => term.kind !== 'word' || allTerms(secretOptions).includes(term)) &&
    secretOptions.every((option) => !optionSyntaxOf(option).takesRest);
  // A secret without a token could be any word of a malformed request, so all of them are hidden.
  if (!isWalkable) return { kind: 'words', from: nameWords };
  // An option that comes too early still holds a password. Only a key is trusted to be no token.
  const lastKey = fixed.findLast(({ term }) => keysIn([term]).length > 0);
  return {
    kind: 'options',
    from: lastKey === undefined ? nameWords : lastKey.index + 1,
    options: options.map((option) => ({
      ...optionSyntaxOf(option),
      isSecret: secretOptions.includes(option) || undefined,
    })),
  };
}
