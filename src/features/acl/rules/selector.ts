import { type AclRuleContext, CommandRules } from './command-rules.ts';
import { AclPatterns, Permission } from './patterns.ts';
import { AclRuleError, BAD_SYNTAX } from './rule-error.ts';
import { lowerCase } from './words.ts';

const KEY_MARK = /^(?:~|%(rw?|wr?)(?:~|$))/;
/** The prefixes of key patterns, indexed by the permissions that they grant. */
const KEY_MARKS: readonly string[] = ['', '%R~', '%W~', '~'];

export type SelectorFields = { readonly commands: string; readonly keys: string; readonly channels: string };

/** An ACL selector: a set of commands, with the keys and channels that they may use. */
export class AclSelector {
  commands: CommandRules;
  keys: AclPatterns;
  channels: AclPatterns;

  constructor(commands: CommandRules, keys: AclPatterns, channels: AclPatterns) {
    this.commands = commands;
    this.keys = keys;
    this.channels = channels;
  }

  static empty({ opensChannels }: AclRuleContext): AclSelector {
    return new AclSelector(new CommandRules(false), new AclPatterns(false), new AclPatterns(opensChannels));
  }

  get allowsEverything(): boolean {
    return this.commands.allowsAll && this.keys.coversAll && this.channels.coversAll;
  }

  /** As ACL GETUSER shows it. */
  get fields(): SelectorFields {
    return {
      commands: this.commands.describe(),
      keys: this.keys.describe((permissions) => KEY_MARKS[permissions]),
      channels: this.channels.describe(() => '&'),
    };
  }

  copy(): AclSelector {
    return new AclSelector(this.commands.copy(), this.keys.copy(), this.channels.copy());
  }

  /** Throws `AclRuleError`. */
  apply(rule: string, context: AclRuleContext): void {
    const word = lowerCase(rule);
    if (word === 'allkeys' || word === '~*') this.keys = new AclPatterns(true);
    else if (word === 'resetkeys') this.keys = new AclPatterns(false);
    else if (word === 'allchannels' || word === '&*') this.channels = new AclPatterns(true);
    else if (word === 'resetchannels') this.channels = new AclPatterns(false);
    else if (word === 'allcommands' || word === '+@all') this.commands = new CommandRules(true);
    else if (word === 'nocommands' || word === '-@all') this.commands = new CommandRules(false);
    else if (/^[+-]/.test(word)) this.commands.apply(word, context);
    else if (/^[~%]/.test(word)) this.addKeys(rule);
    else if (word.startsWith('&')) this.addChannels(rule);
    else throw new AclRuleError(BAD_SYNTAX);
  }

  /** The rules that rebuild this selector under any value of `acl-pubsub-default`. */
  describe(): string {
    const { commands, keys, channels } = this.fields;
    const parts = [keys, this.channels.coversAll ? '' : 'resetchannels', channels, commands];
    return parts.filter((part) => part !== '').join(' ');
  }

  private addKeys(rule: string): void {
    if (this.keys.coversAll) throw coveredAlready('keys', 'patterns');
    const found = KEY_MARK.exec(lowerCase(rule));
    if (found === null) throw new AclRuleError(BAD_SYNTAX);
    const [mark, letters = 'rw'] = found;
    const permissions = letters === 'r' ? Permission.Read : letters === 'w' ? Permission.Write : Permission.Both;
    this.keys.add(rule.slice(mark.length), permissions);
  }

  private addChannels(rule: string): void {
    if (this.channels.coversAll) throw coveredAlready('channels', 'channels');
    this.channels.add(rule.slice(1), Permission.Both);
  }
}

function coveredAlready(kind: 'keys' | 'channels', listed: string): AclRuleError {
  return new AclRuleError(
    `Adding a pattern after the * pattern (or the 'all${kind}' flag) is not valid and does not have any effect. ` +
      `Try 'reset${kind}' to start with an empty list of ${listed}`,
  );
}
