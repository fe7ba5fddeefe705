// Random choices and the clock make the data of two correct servers drift apart. These functions make it equal again.
import type { Reply } from '../../core/resp/reply.ts';
import type { ServerPair } from './fuzzed-server.ts';
import { areAlike, integerOf, isError, type ReplyTree, sorted, textsOf, treeOf } from './reply-tree.ts';
import { type FuzzStep, hasArgument, type RequestWords } from './requests/grammar.ts';
import { HORIZON_MS } from './requests/unsafe-requests.ts';

const NO_EXPIRY = -1;
const MISSING = -2;

export type Drift = 'expiry' | 'random-removal' | 'automatic-id';

/** The requests that read and set the expiry of a key or a field, and the one that deletes it. */
interface Expiring {
  readonly read: RequestWords;
  readonly set: (time: string) => RequestWords;
  readonly remove: RequestWords;
}

export function driftOf({ grammar, request }: FuzzStep): Drift | undefined {
  if (!grammar.flags.includes('write')) return undefined;
  if (hasArgument(grammar, ({ scalar }) => scalar === 'new-stream-id')) {
    return request.includes('*', 2) ? 'automatic-id' : undefined;
  }
  if (grammar.group === 'set' && grammar.tips?.includes('nondeterministic_output')) return 'random-removal';
  const expires = hasArgument(grammar, ({ name, scalar }) => /seconds$/.test(name) && !scalar?.startsWith('timeout'));
  return expires ? 'expiry' : undefined;
}

/** One server picks the ID and the other is told it, as a replica would be. They take turns by the request's length. */
export async function addWithOneId(servers: ServerPair, request: RequestWords): Promise<Reply[]> {
  const leader = request.join('').length % 2;
  const led = await servers[leader].main.call(...request);
  const [id = ''] = textsOf(treeOf(led));
  const isFromClock = Math.abs(Number.parseInt(id, 10) - Date.now()) < HORIZON_MS;
  const followed = await servers[1 - leader].main.call(
    ...(isFromClock ? request.with(request.indexOf('*', 2), id) : request),
  );
  return leader === 0 ? [led, followed] : [followed, led];
}

/**
 * Gives the expiries that a request has set the same time on both servers, and removes at once what would expire
 * soon. Times further apart than `slackMs()` are left for the comparison of the data to find.
 */
export async function alignExpiries(
  servers: ServerPair,
  { grammar, request }: FuzzStep,
  slackMs: () => number,
): Promise<void> {
  const [, key, ...rest] = request;
  const targets = grammar.group === 'hash' ? [...new Set(rest)].map((field) => ofField(key, field)) : [ofKey(key)];
  const [left, right] = await Promise.all(servers.map((server) => server.ask(...targets.map(({ read }) => read))));
  const soon = Date.now() + HORIZON_MS;
  const repairs = targets.flatMap(({ set, remove }, at): RequestWords[] => {
    const leaves = [left[at], right[at]].map((tree) => (typeof tree === 'string' ? tree : tree.items[0]));
    const times = leaves.map(integerOf);
    if (times.includes(NO_EXPIRY) || times.some(Number.isNaN)) return [];
    if (times.every((time) => time < soon)) return [remove];
    const areClose = !times.includes(MISSING) && Math.abs(times[0] - times[1]) <= slackMs() + times[0] * Number.EPSILON;
    return areClose && leaves[0] !== leaves[1] ? [set(String(leaves[0]).slice(1))] : [];
  });
  await Promise.all(servers.map((server) => server.ask(...repairs)));
}

function ofKey(key: string): Expiring {
  return { read: ['PEXPIRETIME', key], set: (time) => ['PEXPIREAT', key, time], remove: ['DEL', key] };
}

function ofField(key: string, field: string): Expiring {
  const selection = ['FIELDS', '1', field];
  return {
    read: ['HPEXPIRETIME', key, ...selection],
    set: (time) => ['HPEXPIREAT', key, time, ...selection],
    remove: ['HDEL', key, field],
  };
}

/**
 * After SPOP: if popped and remaining members make the same set on both servers, both get the first one's remainder.
 */
export async function alignRemovals(
  servers: ServerPair,
  [, key]: RequestWords,
  taken: readonly ReplyTree[],
): Promise<void> {
  if (areAlike(taken[0], taken[1]) || taken.some(isError)) return;
  const states = await Promise.all(servers.map((server) => server.ask(['SMEMBERS', key], ['PEXPIRETIME', key])));
  const rests = states.map(([members]) => textsOf(members).sort());
  const [left, right] = rests.map((rest, side) => sorted({ marker: '*', items: [...rest, ...textsOf(taken[side])] }));
  const [[, expiry], [, otherExpiry]] = states;
  if (rests[0].length === 0 || !areAlike(left, right) || expiry !== otherExpiry) return;
  const repairs = [
    ['DEL', key],
    ['SADD', key, ...rests[0]],
    ...(integerOf(expiry) > 0 ? [['PEXPIREAT', key, String(expiry).slice(1)]] : []),
  ];
  await Promise.all(servers.map((server) => server.ask(...repairs)));
}
