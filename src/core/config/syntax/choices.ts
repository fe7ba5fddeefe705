import { BadValue, type DirectiveSyntax, type DirectiveTraits, type DirectiveValue } from '../directive.ts';

export function yesNo(initial: boolean, traits?: DirectiveTraits): DirectiveSyntax<boolean, boolean | 'yes' | 'no'> {
  const setting = (value: boolean): DirectiveValue<boolean> => ({ value, text: value ? 'yes' : 'no' });
  return {
    ...traits,
    initial: setting(initial),
    accepts: listOf(['yes', 'no']),
    parse([word]) {
      if (!/^(yes|no)$/i.test(word)) throw new BadValue("argument must be 'yes' or 'no'");
      return setting(word.toLowerCase() === 'yes');
    },
  };
}

/** `synonyms` maps a choice to the one that it is stored as. */
export function oneOf<const Choice extends string>(
  initial: NoInfer<Choice>,
  choices: readonly Choice[],
  traits?: DirectiveTraits,
  synonyms?: Partial<Record<NoInfer<Choice>, NoInfer<Choice>>>,
): DirectiveSyntax<Choice, Choice | ('yes' extends Choice ? boolean : never)> {
  return {
    ...traits,
    initial: { value: initial, text: initial },
    accepts: listOf(choices),
    parse([word]) {
      const chosen = choose(word, choices);
      const value = synonyms?.[chosen] ?? chosen;
      return { value, text: value };
    },
  };
}

const SHUTDOWN_FLAGS = ['save', 'nosave', 'now', 'force'] as const;
type ShutdownFlag = (typeof SHUTDOWN_FLAGS)[number];

export function shutdownFlags(): DirectiveSyntax<readonly ShutdownFlag[], string | readonly ShutdownFlag[]> {
  return {
    manyWords: true,
    initial: { value: [], text: 'default' },
    accepts: `any of ${listOf(['default', ...SHUTDOWN_FLAGS])}`,
    parse(words) {
      const chosen = (words.length > 0 ? words : ['']).map((word) => choose(word, ['default', ...SHUTDOWN_FLAGS]));
      const value = SHUTDOWN_FLAGS.filter((flag) => chosen.includes(flag));
      if (value.includes('save') && value.includes('nosave')) {
        throw new BadValue("shutdown options SAVE and NOSAVE can't be used simultaneously");
      }
      return { value, text: value.join(' ') || 'default' };
    },
  };
}

function listOf(choices: readonly string[]): string {
  return choices.map((choice) => `\`${choice}\``).join(', ');
}

function choose<Choice extends string>(word: string, choices: readonly Choice[]): Choice {
  const wanted = word.toLowerCase();
  const choice = choices.find((candidate) => candidate === wanted);
  if (choice === undefined) throw new BadValue(`argument(s) must be one of the following: ${choices.join(', ')}`);
  return choice;
}
