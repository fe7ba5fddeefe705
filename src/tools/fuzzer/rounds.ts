import { Dice } from './requests/dice.ts';
import { type Grammar, hasArgument, is, nameWords, type Step } from './requests/grammar.ts';
import { RequestMaker } from './requests/requests.ts';
import { Words } from './requests/words.ts';

const ROUND_LENGTH = 400;
/** More than a stream keeps in one node. */
const BURST_LENGTH = 130;
const OPENING_WRITES = 12;

/**
 * The requests of one round, which starts on empty servers. They follow from the seed and the round's number alone.
 * A round keeps to a few groups, so that its commands meet each other's data often.
 */
export function planRound(grammars: readonly Grammar[], seed: number, round: number): Step[] {
  const dice = new Dice([seed, round]);
  const dataGroups = [...new Set(grammars.filter(createsData).map(({ group }) => group))];
  // A group comes up as often as it has commands.
  const tickets = grammars.map(({ group }) => group).filter((group) => dataGroups.includes(group));
  const focus = [...new Set(dice.shuffled(tickets).slice(0, dice.between(1, 3)))];
  const maker = new RequestMaker(dice, new Words(dice, focus.length > 0 ? focus : ['key']), grammars);
  const focused = grammars.filter(({ group }) => focus.includes(group));
  const writers = focused.filter(createsData);
  const appenders = writers.filter(appends);
  const general = grammars.filter(({ group }) => !dataGroups.includes(group));
  const withKeys = general.filter(takesKeys);
  // Commands without keys are few and simple, or as sweeping as FLUSHALL.
  const urn = [
    ...times(11, focused),
    ...times(2, writers),
    ...times(4, appenders),
    ...times(3, withKeys),
    grammars,
  ].filter(({ length }) => length > 0);
  const [multi, exec] = ['begin', 'execute'].map((part) => grammars.find(({ traits }) => traits?.transaction === part));

  const steps: Step[] = [];
  const add = (grammar: Grammar): number => steps.push({ grammar, request: maker.any(grammar) });
  if (writers.length > 0) {
    if (appenders.length > 0 && dice.chance(0.3)) steps.push(...burst(dice.pick(appenders), maker));
    for (let count = 0; count < OPENING_WRITES; count++) add(dice.pick(writers));
  }
  while (steps.length < ROUND_LENGTH) {
    const grammar = multi !== undefined && dice.chance(0.005) ? multi : dice.pick(dice.pick(urn));
    add(grammar);
    if (grammar !== multi || exec === undefined) continue;
    while (dice.chance(0.75)) add(dice.pick(dice.pick(urn)));
    steps.push({ grammar: exec, request: nameWords(exec) });
  }
  return steps;
}

/** The same write many times, to one key. */
function burst(grammar: Grammar, maker: RequestMaker): Step[] {
  const keyAt = nameWords(grammar).length;
  const key = maker.plain(grammar, 0)[keyAt];
  return Array.from({ length: BURST_LENGTH }, (_, serial) => {
    const request = maker.plain(grammar, serial);
    return { grammar, request: grammar.arguments[0]?.type === 'key' ? request.with(keyAt, key) : request };
  });
}

/** Its last argument is a list of data, as in RPUSH and XADD. */
function appends({ arguments: list }: Grammar): boolean {
  const last = list.at(-1);
  return last !== undefined && is(last, 'list') && last.type !== 'key';
}

function createsData(grammar: Grammar): boolean {
  return grammar.flags.includes('denyoom') && grammar.group !== 'generic' && takesKeys(grammar);
}

function takesKeys(grammar: Grammar): boolean {
  return hasArgument(grammar, ({ type }) => type === 'key');
}

function times<Item>(count: number, item: Item): Item[] {
  return Array.from({ length: count }, () => item);
}
