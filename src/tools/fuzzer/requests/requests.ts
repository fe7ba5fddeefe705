import type { Dice } from './dice.ts';
import { type Argument, allArguments, type Grammar, is, nameWords, type Request } from './grammar.ts';
import type { Setting, Words } from './words.ts';

/** On both sides of the lengths at which collections change their encoding by default. */
const LONG_LENGTHS = [20, 127, 128, 129, 200, 511, 512, 513];
const LONG_SHARE = 0.05;
const MANGLED_SHARE = 0.12;

/** The choices that hold for a whole request. */
interface Style extends Setting {
  /** How likely each optional argument is. */
  readonly density: number;
  /** The length of the counted lists. */
  readonly count: number;
  readonly mayBeLong: boolean;
}

/** Makes requests from grammars. */
export class RequestMaker {
  private readonly dice: Dice;
  private readonly words: Words;
  private readonly grammars: readonly Grammar[];

  /** Related commands often share a parser, so each is also tried with the tokens of the others in `grammars`. */
  constructor(dice: Dice, words: Words, grammars: readonly Grammar[]) {
    this.grammars = grammars;
    this.dice = dice;
    this.words = words;
  }

  /** A request that follows the grammar, or nearly does. */
  any(grammar: Grammar): Request {
    const { dice } = this;
    const list = this.sequence(grammar.arguments, this.style(grammar, dice.pick([0.1, 0.3, 0.6])));
    while (dice.chance(MANGLED_SHARE)) this.mangle(list, grammar);
    return [...nameWords(grammar), ...list];
  }

  /** One of many requests without options or edge values, which together grow a collection. */
  plain(grammar: Grammar, serial: number): Request {
    const style = { ...this.style(grammar, 0), serial, mayBeLong: false };
    return [...nameWords(grammar), ...this.sequence(grammar.arguments, style)];
  }

  private style({ group, flags }: Grammar, density: number): Style {
    const { dice } = this;
    return { group, density, flavour: dice.below(12), count: dice.between(1, 3), mayBeLong: flags.includes('write') };
  }

  private sequence(list: readonly Argument[], style: Style): string[] {
    const { dice } = this;
    const words: string[] = [];
    const options: Argument[] = [];
    const writeOptions = (): void => {
      for (const option of dice.shuffled(options.splice(0))) words.push(...this.use(option, style));
    };
    for (const argument of list) {
      if (is(argument, 'optional') && !dice.chance(style.density * (is(argument, 'undocumented') ? 0.1 : 1))) continue;
      if (is(argument, 'option')) {
        options.push(argument);
        if (dice.chance(style.density * 0.15)) options.push(argument);
      } else {
        writeOptions();
        words.push(...this.use(argument, style));
      }
    }
    writeOptions();
    return words;
  }

  private use(argument: Argument, style: Style): string[] {
    const token = argument.token === undefined ? [] : [this.spelling(argument.token)];
    if (!is(argument, 'list')) return [...token, ...this.value(argument, style)];
    const values = this.elementStyles(argument, style).map((each) => this.value(argument, each));
    return is(argument, 'repeats-token')
      ? values.flatMap((value) => [...token, ...value])
      : [...token, ...values.flat()];
  }

  private elementStyles(list: Argument, style: Style): Style[] {
    const { dice } = this;
    if (is(list, 'counted')) return Array.from({ length: style.count }, () => style);
    const isData = allArguments([list]).every(({ type, token }) => type !== 'key' && token === undefined);
    if (!isData || !style.mayBeLong || !dice.chance(LONG_SHARE)) {
      return Array.from({ length: dice.pick([1, 1, 2, 2, 3, 5]) }, () => style);
    }
    return Array.from({ length: dice.pick(LONG_LENGTHS) }, (_, serial) => ({ ...style, serial, mayBeLong: false }));
  }

  private value(argument: Argument, style: Style): string[] {
    const { kind, children = [] } = argument;
    if (kind === 'flag') return [];
    if (kind === 'block') return this.sequence(children, style);
    if (kind === 'word') return [is(argument, 'count') ? String(style.count) : this.words.make(argument, style)];
    // After one `*`, an XADD with an ordinary ID can only fail, so a bare token among words is the rarer choice.
    const words = children.filter((branch) => branch.kind !== 'flag');
    const prefersWords = words.length > 0 && (style.serial !== undefined || this.dice.chance(0.6));
    return this.use(this.dice.pick(prefersWords ? words : children), style);
  }

  private spelling(token: string): string {
    return this.dice.chance(0.1) ? token.toLowerCase() : token;
  }

  private mangle(list: string[], grammar: Grammar): void {
    const { dice } = this;
    const at = dice.below(list.length);
    const lender = dice.chance(0.5) ? grammar : dice.pick(this.grammars.filter(({ group }) => group === grammar.group));
    const tokens = allArguments(lender.arguments).flatMap(({ token }) => token ?? []);
    const stranger = tokens.length > 0 && dice.chance(0.5) ? dice.pick(tokens) : this.words.stray();
    dice.pick([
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
