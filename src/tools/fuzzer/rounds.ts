import { type CommandGrammar, type FuzzStep, hasArgument, is, nameWords } from './requests/grammar.ts';
import { RandomChoices } from './requests/random-choices.ts';
import { RequestMaker } from './requests/requests.ts';
import { WordMaker } from './requests/words.ts';

const ROUND_LENGTH = 400;
/** More than a stream keeps in one node. */
const BURST_LENGTH = 130;
const OPENING_WRITES = 12;

/**
 * The requests of one round, which starts on empty servers. They follow from the seed and the round's number alone.
 * A round keeps to a few groups, so that its commands meet each other's data often.
 */
export function planRound(grammars: readonly CommandGrammar[], seed: number, round: number): FuzzStep[] {
  const random = new RandomChoices([seed, round]);
  const dataGroups = [...new Set(grammars.filter(createsData).map(({ group }) => group))];
  // A group is picked in proportion to its number of commands.
  const groupOfEach = grammars.map(({ group }) => group).filter((group) => dataGroups.includes(group));
  const focus = [...new Set(random.shuffled(groupOfEach).slice(0, random.between(1, 3)))];
  const maker = new RequestMaker(random, new WordMaker(random, focus.length > 0 ? focus : ['key']), grammars);
  const focused = grammars.filter(({ group }) => focus.includes(group));
  const writers = focused.filter(createsData);
  const appenders = writers.filter(appends);
  const general = grammars.filter(({ group }) => !dataGroups.includes(group));
  const withKeys = general.filter(takesKeys);
  // Commands without keys get little weight: they are simple, or wipe out the data as FLUSHALL does.
  const weightedLists = [
    ...times(11, focused),
    ...times(2, writers),
    ...times(4, appenders),
    ...times(3, withKeys),
    grammars,
  ].filter(({ length }) => length > 0);
  const [multi, exec] = ['begin', 'execute'].map((part) => grammars.find(({ traits }) => traits?.transaction === part));

  const steps: FuzzStep[] = [];
  const add = (grammar: CommandGrammar): number => steps.push({ grammar, request: maker.any(grammar) });
  if (writers.length > 0) {
    if (appenders.length > 0 && random.chance(0.3)) steps.push(...burst(random.pick(appenders), maker));
    for (let count = 0; count < OPENING_WRITES; count++) add(random.pick(writers));
  }
  while (steps.length < ROUND_LENGTH) {
    const grammar = multi !== undefined && random.chance(0.005) ? multi : random.pick(random.pick(weightedLists));
    add(grammar);
    if (grammar !== multi || exec === undefined) continue;
    while (random.chance(0.75)) add(random.pick(random.pick(weightedLists)));
    steps.push({ grammar: exec, request: nameWords(exec) });
  }
  return steps;
}

/** The same write many times, to one key. */
function burst(grammar: CommandGrammar, maker: RequestMaker): FuzzStep[] {
  const keyAt = nameWords(grammar).length;
  const key = maker.plain(grammar, 0)[keyAt];
  return Array.from({ length: BURST_LENGTH }, (_, serial) => {
    const request = maker.plain(grammar, serial);
    return { grammar, request: grammar.arguments[0]?.type === 'key' ? request.with(keyAt, key) : request };
  });
}

/** Its last argument is a list of data, as in RPUSH and XADD. */
function appends({ arguments: list }: CommandGrammar): boolean {
  const last = list.at(-1);
  return last !== undefined && is(last, 'list') && last.type !== 'key';
}

function createsData(grammar: CommandGrammar): boolean {
  return grammar.flags.includes('denyoom') && grammar.group !== 'generic' && takesKeys(grammar);
}

function takesKeys(grammar: CommandGrammar): boolean {
  return hasArgument(grammar, ({ type }) => type === 'key');
}

function times<Item>(count: number, item: Item): Item[] {
  return Array.from({ length: count }, () => item);
}
