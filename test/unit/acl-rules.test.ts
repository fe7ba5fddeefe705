import fc from 'fast-check';
import { expect, test } from 'vitest';
import { COMMANDS } from '../../generated/index.ts';
import { Bytes } from '../../src/core/bytes/bytes.ts';
import { CommandTable } from '../../src/core/engine/commands/command-table.ts';
import { UserDefinition } from '../../src/features/acl/rules/user-definition.ts';
import { nodePlatform } from '../../src/hosts/node/platform.ts';
import { holds } from '../support/properties.ts';

const commands = new CommandTable();
for (const info of COMMANDS) commands.add(info);
const context = { commands, opensChannels: false, log: () => undefined, hash: nodePlatform().hash };
const build = (rules, from = context) => UserDefinition.blank(from).with(rules, from);

const REQUESTS = ['get k', 'set k v', 'select 0', 'select 1', 'config get x', 'config set x y', 'acl whoami', 'del k'];
const SUBJECTS = ['@all', '@read', '@admin', '@slow', '@connection', 'get', 'select', 'config', 'config|get', 'acl'];
const commandRule = fc.constantFrom('+select|0', ...SUBJECTS.flatMap((subject) => [`+${subject}`, `-${subject}`]));

/** The last rule that speaks of a request decides it. */
function modelAllows(rules, command, words) {
  const containerCategories = commands.named(words[0]).info.categories;
  const categories = ['all', ...command.info.categories, ...containerCategories].map((name) => `@${name}`);
  const subjects = [...categories, words[0], `${words[0]}|${words[1]}`];
  return rules.findLast((rule) => subjects.includes(rule.slice(1)))?.startsWith('+') ?? false;
}

test('the last rule that covers a command decides, also after the rules are described and read again', () =>
  holds(
    fc.property(fc.array(commandRule, { maxLength: 8 }), (rules) => {
      const definition = rules.reduce((before, rule) => before.with([rule], context), build([]));
      for (const words of REQUESTS.map((request) => request.split(' '))) {
        const argv = words.map(Bytes.from);
        const command = commands.find(argv);
        for (const { selectors } of [definition, build(definition.describe().split(' '))]) {
          expect(selectors[0].commands.allows(command, argv), words.join(' ')).toBe(modelAllows(rules, command, words));
        }
      }
    }),
    300,
  ));

test('a description rebuilds its user, whatever acl-pubsub-default is', () => {
  const rule = fc.oneof(commandRule, fc.constantFrom('~a', '%R~a', '%W~b*', '%R', '&c', 'resetkeys', 'resetchannels'));
  const selector = fc.array(rule, { maxLength: 4 }).map((rules) => `(${rules.join(' ')})`);
  const flag = fc.constantFrom('on', 'off', 'nopass', '>a', '>b', 'resetpass', 'reset', 'skip-sanitize-payload');
  holds(
    fc.property(fc.array(fc.oneof(rule, selector, flag)), fc.boolean(), (rules, opensChannels) => {
      const description = build(rules).describe();
      expect(build(description.split(' '), { ...context, opensChannels }).describe()).toBe(description);
    }),
  );
});
