import {
  allArguments,
  type CommandGrammar,
  type GrammarArgument,
  is,
  nameWords,
  type RequestWords,
} from './grammar.ts';
import type { RandomChoices } from './random-choices.ts';
import type { WordContext, WordMaker } from './words.ts';

/** Lengths just below and above those at which collections change their encoding by default. */
const LONG_LENGTHS = [20, 127, 128, 129, 200, 511, 512, 513];
const LONG_SHARE = 0.05;
const MANGLED_SHARE = 0.12;

/** The choices that hold for a whole request. */
interface Style extends WordContext {
  /** How likely each optional argument is. */
  readonly density: number;
  /** The length of the counted lists. */
  readonly count: number;
  readonly mayBeLong: boolean;
}

/** Makes requests from grammars. */
export class RequestMaker {
  private readonly random: RandomChoices;
  private readonly words: WordMaker;
  private readonly grammars: readonly CommandGrammar[];

  /** Related commands often share a parser, so each is also tried with the tokens of the others in `grammars`. */
  constructor(random: RandomChoices, words: WordMaker, grammars: readonly CommandGrammar[]) {
    this.grammars = grammars;
    this.random = random;
    this.words = words;
  }

  /** A request that follows the grammar, or nearly does. */
  any(grammar: CommandGrammar): RequestWords {
    const { random } = this;
    const list = this.sequence(grammar.arguments, this.style(grammar, random.pick([0.1, 0.3, 0.6])));
    while (random.chance(MANGLED_SHARE)) this.mangle(list, grammar);
    return [...nameWords(grammar), ...list];
  }

  /** One of many requests without options or edge values, which together grow a collection. */
  plain(grammar: CommandGrammar, serial: number): RequestWords {
    const style = { ...this.style(grammar, 0), serial, mayBeLong: false };
    return [...nameWords(grammar), ...this.sequence(grammar.arguments, style)];
  }

  private style({ group, flags }: CommandGrammar, density: number): Style {
    const { random } = this;
    return {
      group,
      density,
      flavour: random.below(12),
      count: random.between(1, 3),
      mayBeLong: flags.includes('write'),
    };
  }

  private sequence(list: readonly GrammarArgument[], style: Style): string[] {
    const { random } = this;
    const words: string[] = [];
    const options: GrammarArgument[] = [];
    const writeOptions = (): void => {
      for (const option of random.shuffled(options.splice(0))) words.push(...this.use(option, style));
    };
    for (const argument of list) {
      if (is(argument, 'optional') && !random.chance(style.density * (is(argument, 'undocumented') ? 0.1 : 1)))
        continue;
      if (is(argument, 'option')) {
        options.push(argument);
        if (random.chance(style.density * 0.15)) options.push(argument);
      } else {
        writeOptions();
        words.push(...this.use(argument, style));
      }
    }
    writeOptions();
    return words;
  }

  private use(argument: GrammarArgument, style: Style): string[] {
    const token = argument.token === undefined ? [] : [this.spelling(argument.token)];
    if (!is(argument, 'list')) return [...token, ...this.value(argument, style)];
    const values = this.elementStyles(argument, style).map((each) => this.value(argument, each));
    return is(argument, 'repeats-token')
      ? values.flatMap((value) => [...token, ...value])
      : [...token, ...values.flat()];
  }

  private elementStyles(list: GrammarArgument, style: Style): Style[] {
    const { random } = this;
    if (is(list, 'counted')) return Array.from({ length: style.count }, () => style);
    const isData = allArguments([list]).every(({ type, token }) => type !== 'key' && token === undefined);
    if (!isData || !style.mayBeLong || !random.chance(LONG_SHARE)) {
      return Array.from({ length: random.pick([1, 1, 2, 2, 3, 5]) }, () => style);
    }
    return Array.from({ length: random.pick(LONG_LENGTHS) }, (_, serial) => ({ ...style, serial, mayBeLong: false }));
  }

  private value(argument: GrammarArgument, style: Style): string[] {
    const { kind, children = [] } = argument;
    if (kind === 'flag') return [];
    if (kind === 'block') return this.sequence(children, style);
    if (kind === 'word') return [is(argument, 'count') ? String(style.count) : this.words.make(argument, style)];
    // Prefer a word to a bare token: once XADD has been given `*`, the small IDs of later requests all fail.
    const words = children.filter((branch) => branch.kind !== 'flag');
    const prefersWords = words.length > 0 && (style.serial !== undefined || this.random.chance(0.6));
    return this.use(this.random.pick(prefersWords ? words : children), style);
  }

  private spelling(token: string): string {
    return this.random.chance(0.1) ? token.toLowerCase() : token;
  }

  private mangle(list: string[], grammar: CommandGrammar): void {
    const { random } = this;
    const at = random.below(list.length);
    const lender = random.chance(0.5)
      ? grammar
      : random.pick(this.grammars.filter(({ group }) => group === grammar.group));
    const tokens = allArguments(lender.arguments).flatMap(({ token }) => token ?? []);
    const stranger = tokens.length > 0 && random.chance(0.5) ? random.pick(tokens) : this.words.stray();
    random.pick([
      () => list.splice(at, 1),
      () => list.splice(at),
      () => list.splice(at, 1, stranger),
      () => list.splice(at, 0, stranger),
      () => list.push(stranger),
      () => list.splice(at, 0, ...list.slice(at, at + 2)),
      () => list.splice(at, 2, ...list.slice(at, at + 2).reverse()),
    ])();
  }
}
