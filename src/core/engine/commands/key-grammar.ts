// Finds the keys of commands whose key specs cannot tell everything. The generator derives the data from the grammar.
import type { Argv } from '../../bytes/bytes.ts';
import type { KeyFlag } from './key-flags.ts';
import { type OptionSyntax, type OptionUse, walkOptions } from './option-walker.ts';

export interface KeyPosition {
  readonly index: number;
  readonly flags: readonly KeyFlag[];
}

export interface KeyGrammar {
  /** The keys that stand before the options. */
  readonly fixed: readonly KeyPosition[];
  /** A list of keys among the options replaces the fixed key, which must then be an empty word, as in MIGRATE. */
  readonly listReplacesFixed?: true;
  readonly firstOption: number;
  readonly options: readonly KeyOption[];
  readonly variableFlags?: VariableKeyFlags;
}

export interface KeyOption extends OptionSyntax {
  readonly keys?: {
    /**
     * Which words are keys: the value of the option's `last` use or of `every` use, or else the `rest` of the request
     * or the first `half` of that rest.
     */
    readonly at: 'last' | 'every' | 'rest' | 'half';
    readonly flags: readonly KeyFlag[];
  };
}

/** Some requests need less access to the fixed keys, as a SET without GET does not read. */
export interface VariableKeyFlags {
  /** The fixed keys, with the flags for such a request. */
  readonly fixed: readonly KeyPosition[];
  /** Such a request has `none` of the tokens, or has `only` them. */
  readonly when: 'none' | 'only';
  readonly tokens: readonly string[];
}

export function findKeysByGrammar(grammar: KeyGrammar, argv: Argv): KeyPosition[] {
  const { variableFlags, firstOption, options } = grammar;
  const needsLess = variableFlags !== undefined && needsLessAccess(variableFlags, grammar, argv);
  let keys = [...(needsLess ? variableFlags.fixed : grammar.fixed)];
  let uses: OptionUse<KeyOption>[] | undefined;
  for (const option of options) {
    if (option.keys === undefined) continue;
    uses ??= walkOptions(argv, firstOption, options);
    const starts = uses.filter((use) => use.option === option && use.isComplete).map(({ index }) => index + 1);
    if (starts.length === 0) continue;
    if (option.takesRest && grammar.listReplacesFixed) {
      if (keys.some(({ index }) => argv[index].length > 0)) return [];
      keys = [];
    }
    const { at, flags } = option.keys;
    for (const index of keyIndexes(at, starts, argv.length)) keys.push({ index, flags });
  }
  return keys;
}

function needsLessAccess(
  { when, tokens }: VariableKeyFlags,
  { firstOption, options }: KeyGrammar,
  argv: Argv,
): boolean {
  if (when === 'only') {
    const uses = walkOptions(argv, firstOption, options);
    return uses.every(({ option, isComplete }) => isComplete && tokens.includes(option?.token ?? ''));
  }
  // A value that spells the token counts too, which errs towards asking for more rights.
  for (let index = firstOption; index < argv.length; index++) {
    for (const token of tokens) if (argv[index].isToken(token)) return false;
  }
  return true;
}

/** `starts` has the index after the token, for each use of one option. */
function keyIndexes(at: 'last' | 'every' | 'rest' | 'half', starts: number[], wordCount: number): number[] {
  if (at === 'every') return starts;
  if (at === 'last') return starts.slice(-1);
  const [first] = starts;
  const length = at === 'half' ? (wordCount - first) >> 1 : wordCount - first;
  return Array.from({ length }, (_, offset) => first + offset);
}
