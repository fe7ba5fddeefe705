import type { Account } from '../engine/account.ts';
import type { Command } from '../engine/command.ts';
import type { KeyFlag } from '../engine/command-info.ts';
import type { KeyPosition } from '../engine/key-finders.ts';
import { findKeys } from '../engine/keys.ts';
import type { Argv } from '../resp/bytes.ts';
import { Right } from './patterns.ts';
import type { Selector } from './selector.ts';
import { User } from './user.ts';

/** In the order in which a selector is asked. */
const REASONS = ['command', 'key', 'channel'] as const;

export interface Denial {
  readonly reason: (typeof REASONS)[number];
  /** The place of the key or the channel in the request. */
  readonly index: number;
}

const COMMAND_DENIED: Denial = { reason: 'command', index: 0 };

/** What a command's arguments are, if they name channels. Leaving a channel is always allowed. */
const CHANNEL_USES: ReadonlyMap<string, 'first' | 'all' | 'patterns'> = new Map([
  ['publish', 'first'],
  ['spublish', 'first'],
  ['subscribe', 'all'],
  ['ssubscribe', 'all'],
  ['psubscribe', 'patterns'],
]);

/** Why a request is not allowed, if it is not. A caller inside the server has no user and may do anything. */
export function findDenial(user: Account, command: Command, argv: Argv): Denial | undefined {
  if (!(user instanceof User) || user.isUnrestricted) return undefined;
  let keys: readonly KeyPosition[] | undefined;
  let furthest = COMMAND_DENIED;
  for (const selector of user.profile.selectors) {
    if (!selector.commands.allows(command, argv)) continue;
    if (!selector.keys.coversAll) keys ??= findKeys(command.info, argv);
    const denial = deniedKey(selector, argv, keys ?? []) ?? deniedChannel(selector, command, argv);
    if (denial === undefined) return undefined;
    if (comesAfter(denial, furthest)) furthest = denial;
  }
  return furthest;
}

/** For a request that reads keys which it does not name: the selector that allows it must let any key be read. */
export function mayReadAnyKey(user: Account, command: Command, argv: Argv): boolean {
  if (!(user instanceof User) || user.isUnrestricted) return true;
  const keys = findKeys(command.info, argv);
  return user.profile.selectors.some(
    (selector) =>
      selector.keys.includes('*', Right.Read) &&
      selector.commands.allows(command, argv) &&
      deniedKey(selector, argv, keys) === undefined,
  );
}

/** The name of the command, key or channel that was denied. */
export function deniedObject({ reason, index }: Denial, command: Command, argv: Argv): string {
  return reason === 'command' ? command.name : argv[index].toString();
}

export function explain({ name }: Account, { reason }: Denial, object: string): string {
  return `User ${name} has no permissions to ${reason === 'command' ? 'run' : 'access'} the '${object}' ${reason}`;
}

function comesAfter(denial: Denial, other: Denial): boolean {
  return (REASONS.indexOf(denial.reason) - REASONS.indexOf(other.reason) || denial.index - other.index) > 0;
}

function deniedKey({ keys }: Selector, argv: Argv, positions: readonly KeyPosition[]): Denial | undefined {
  for (const { index, flags } of positions) {
    // A script may ask about a request that is too short to run.
    if (index < argv.length && !keys.matches(argv[index], rightsFor(flags))) return { reason: 'key', index };
  }
  return undefined;
}

function rightsFor(flags: readonly KeyFlag[]): number {
  let rights: number = Right.None;
  for (const flag of flags) {
    if (flag === 'access') rights |= Right.Read;
    else if (flag === 'insert' || flag === 'update' || flag === 'delete') rights |= Right.Write;
  }
  return rights;
}

function deniedChannel({ channels }: Selector, command: Command, argv: Argv): Denial | undefined {
  const use = channels.coversAll ? undefined : CHANNEL_USES.get(command.name);
  if (use === undefined) return undefined;
  const index = argv.findIndex((name, at) => {
    if (at === 0 || (use === 'first' && at > 1)) return false;
    return !(use === 'patterns' ? channels.includes(name.toString(), Right.Both) : channels.matches(name, Right.Both));
  });
  return index < 0 ? undefined : { reason: 'channel', index };
}
