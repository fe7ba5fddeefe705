import type { Argv } from '../../bytes/bytes.ts';

/** As much of an option's grammar as it takes to step over the option. */
export interface OptionSyntax {
  /** In upper case. */
  readonly token: string;
  /** How many words follow the token. */
  readonly valueCount: number;
  /** All the remaining words belong to it, as to the KEYS of MIGRATE. */
  readonly takesRest?: true;
}

/** A word that stands where an option can. */
export interface OptionUse<Syntax extends OptionSyntax> {
  readonly index: number;
  /** Undefined if the word is none of the options. */
  readonly option: Syntax | undefined;
  /** It is an option, and the request is long enough for its values. */
  readonly isComplete: boolean;
}

/**
 * Walks a request's options from the word at `from`. Unlike a parser it refuses nothing, because keys and secrets must
 * be found in a malformed request too. It steps over each option's values, so that a value is never taken for a token.
 */
export function walkOptions<Syntax extends OptionSyntax>(
  argv: Argv,
  from: number,
  options: readonly Syntax[],
): OptionUse<Syntax>[] {
  const uses: OptionUse<Syntax>[] = [];
  for (let index = from; index < argv.length; index++) {
    const word = argv[index];
    const option = options.find(({ token }) => word.isToken(token));
    uses.push({ index, option, isComplete: option !== undefined && index + option.valueCount < argv.length });
    if (option?.takesRest) break;
    index += option?.valueCount ?? 0;
  }
  return uses;
}
