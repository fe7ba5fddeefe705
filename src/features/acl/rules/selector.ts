import { CommandRules, type RuleContext } from './command-rules.ts';
import { Patterns, Right } from './patterns.ts';
import { BAD_SYNTAX, RuleError } from './rule-error.ts';
import { lowerCase } from './words.ts';

const KEY_MARK = /^(?:~|%(rw?|wr?)(?:~|$))/;
/** By the rights that they grant. */
const KEY_MARKS: readonly string[] = ['', '%R~', '%W~', '~'];

export type SelectorFields = { readonly commands: string; readonly keys: string; readonly channels: string };

/** Commands with the keys and channels that they may use. One selector must allow the whole of a request. */
export class Selector {
  commands: CommandRules;
  keys: Patterns;
  channels: Patterns;

  constructor(commands: CommandRules, keys: Patterns, channels: Patterns) {
    this.commands = commands;
    this.keys = keys;
    this.channels = channels;
  }

  static empty({ opensChannels }: RuleContext): Selector {
    return new Selector(new CommandRules(false), new Patterns(false), new Patterns(opensChannels));
  }

  get allowsEverything(): boolean {
    return this.commands.allowsAll && this.keys.coversAll && this.channels.coversAll;
  }

  /** As ACL GETUSER shows it. */
  get fields(): SelectorFields {
    return {
      commands: this.commands.describe(),
      keys: this.keys.describe((rights) => KEY_MARKS[rights]),
      channels: this.channels.describe(() => '&'),
    };
  }

  copy(): Selector {
    return new Selector(this.commands.copy(), this.keys.copy(), this.channels.copy());
  }

  /** Throws `RuleError`. */
  apply(rule: string, context: RuleContext): void {
    const word = lowerCase(rule);
    if (word === 'allkeys' || word === '~*') this.keys = new Patterns(true);
    else if (word === 'resetkeys') this.keys = new Patterns(false);
    else if (word === 'allchannels' || word === '&*') this.channels = new Patterns(true);
    else if (word === 'resetchannels') this.channels = new Patterns(false);
    else if (word === 'allcommands' || word === '+@all') this.commands = new CommandRules(true);
    else if (word === 'nocommands' || word === '-@all') this.commands = new CommandRules(false);
    else if (/^[+-]/.test(word)) this.commands.apply(word, context);
    else if (/^[~%]/.test(word)) this.addKeys(rule);
    else if (word.startsWith('&')) this.addChannels(rule);
    else throw new RuleError(BAD_SYNTAX);
  }

  /** The rules that rebuild it, whatever `acl-pubsub-default` is then. */
  describe(): string {
    const { commands, keys, channels } = this.fields;
    const parts = [keys, this.channels.coversAll ? '' : 'resetchannels', channels, commands];
    return parts.filter((part) => part !== '').join(' ');
  }

  private addKeys(rule: string): void {
    if (this.keys.coversAll) throw coveredAlready('keys', 'patterns');
    const found = KEY_MARK.exec(lowerCase(rule));
    if (found === null) throw new RuleError(BAD_SYNTAX);
    const [mark, letters = 'rw'] = found;
    const rights = letters === 'r' ? Right.Read : letters === 'w' ? Right.Write : Right.Both;
    this.keys.add(rule.slice(mark.length), rights);
  }

  private addChannels(rule: string): void {
    if (this.channels.coversAll) throw coveredAlready('channels', 'channels');
    this.channels.add(rule.slice(1), Right.Both);
  }
}

function coveredAlready(kind: 'keys' | 'channels', listed: string): RuleError {
  return new RuleError(
    `Adding a pattern after the * pattern (or the 'all${kind}' flag) is not valid and does not have any effect. ` +
      `Try 'reset${kind}' to start with an empty list of ${listed}`,
  );
}
