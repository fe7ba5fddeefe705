import type { KeySpecInfo } from '../../src/core/engine/commands/command-info.ts';
import { KEY_FLAGS, type KeyFlag } from '../../src/core/engine/commands/key-flags.ts';
import type {
  KeyGrammar,
  KeyOption,
  KeyPosition,
  VariableKeyFlags,
} from '../../src/core/engine/commands/key-grammar.ts';
import type { Term } from '../grammar/grammar.ts';
import { keysIn, OutlineError, optionSyntaxOf, outlineOf } from '../grammar/outline.ts';
import { givenWidth, valueWidth } from '../grammar/width.ts';
import { quote } from '../spec/faults.ts';
import type { CommandModel } from './command.ts';

/** What the server needs to find the keys of a command that has a `get_keys_function`. Throws an OutlineError. */
export function keyGrammarOf(command: CommandModel): KeyGrammar | undefined {
  const { spec, terms, nameWords } = command;
  if (spec.get_keys_function === undefined) return undefined;
  const { fixed, firstOption, options } = outlineOf(terms, nameWords);
  const withKeys = fixed.filter(({ term }) => keysIn([term]).length > 0);
  const reachable = keysIn([
    ...withKeys.map(({ term }) => term).filter((term) => givenWidth(term).max === 1),
    ...options.filter((option) => valueWidth(option).max === 1 || optionSyntaxOf(option).takesRest),
  ]);
  const lost = keysIn(terms).find((key) => !reachable.includes(key));
  if (lost !== undefined) {
    throw new OutlineError(`the key ${quote(lost.spec.name)} must have a fixed place, or be the value of an option`);
  }
  const fixedKeys = withKeys.map(({ term, index }) => ({ index, flags: flagsOf(keySpecOf(term, command)) }));
  const variableFlags = variableFlagsOf(command, fixedKeys, options);
  return {
    fixed: fixedKeys,
    listReplacesFixed: withKeys.some(({ term }) => term.children.some(({ token }) => token === '')) || undefined,
    firstOption,
    // The walker skips unknown words, so tokens without values need no entry, unless `only` must recognise them.
    options: options
      .map((option) => keyOptionOf(option, command))
      .filter(({ valueCount, takesRest }) => valueCount > 0 || takesRest || variableFlags?.when === 'only'),
    variableFlags,
  };
}

function keyOptionOf(option: Term, command: CommandModel): KeyOption {
  const syntax = optionSyntaxOf(option);
  if (keysIn([option]).length === 0) return syntax;
  const keySpec = keySpecOf(option, command);
  // The command uses the last of a repeated option. A client that searches for the keyword finds the first, and routes
  // the request by it, so then every use counts.
  const ofValue = keySpec.beginSearch.type === 'keyword' || option.isList ? 'every' : 'last';
  const ofList = option.spec.halves ? 'half' : 'rest';
  return { ...syntax, keys: { at: syntax.takesRest ? ofList : ofValue, flags: flagsOf(keySpec) } };
}

function keySpecOf(term: Term, { keySpecs }: CommandModel): KeySpecInfo {
  const [{ spec }] = keysIn([term]);
  if (spec.key_spec_index === undefined) throw new OutlineError(`the key ${quote(spec.name)} needs a key_spec_index`);
  return keySpecs[spec.key_spec_index];
}

/** These two flags warn that a key spec is inexact. They do not apply to a key that has been found. */
function flagsOf({ flags }: KeySpecInfo): KeyFlag[] {
  return flags.filter((flag) => flag !== 'variable_flags' && flag !== 'incomplete');
}

function variableFlagsOf(
  { spec }: CommandModel,
  fixed: readonly KeyPosition[],
  options: readonly Term[],
): VariableKeyFlags | undefined {
  const trait = spec.traits?.variable_key_flags;
  if (trait === undefined) return undefined;
  const flags = KEY_FLAGS.filter((flag) => trait.flags.includes(flag.toUpperCase()));
  if (flags.length < trait.flags.length) throw new OutlineError('variable_key_flags has an unknown key flag');
  const tokenOf = (name: string): string => {
    const token = options.find((option) => option.spec.name === name)?.token;
    if (token === undefined) throw new OutlineError(`variable_key_flags names ${quote(name)}, which is no option`);
    return token;
  };
  const [allowed, barred] = [trait.with.map(tokenOf), trait.without?.map(tokenOf)];
  // Otherwise a new option that reads the key would be open to users who may only write it.
  const undecided = barred && options.find(({ token = '' }) => !allowed.includes(token) && !barred.includes(token));
  if (undecided !== undefined) {
    throw new OutlineError(
      `add ${quote(undecided.spec.name)} to variable_key_flags: to "with" if ${trait.flags.join(' and ')} cover what it does to the key, or else to "without"`,
    );
  }
  return {
    fixed: fixed.map(({ index }) => ({ index, flags })),
    when: barred ? 'none' : 'only',
    tokens: barred ?? allowed,
  };
}
