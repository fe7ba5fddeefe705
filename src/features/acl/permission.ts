import type { Argv } from '../../core/bytes/bytes.ts';
import type { Identity } from '../../core/engine/clients/identity.ts';
import type { Command } from '../../core/engine/commands/command.ts';
import type { KeyFlag } from '../../core/engine/commands/key-flags.ts';
import type { KeyPosition } from '../../core/engine/commands/key-grammar.ts';
import { findKeys } from '../../core/engine/commands/keys.ts';
import { Permission } from './rules/patterns.ts';
import type { AclSelector } from './rules/selector.ts';
import { User } from './user.ts';

/** In the order in which a selector checks them. */
const REASONS = ['command', 'key', 'channel'] as const;

export interface AclDenial {
  readonly reason: (typeof REASONS)[number];
  /** The index of the denied key or channel in the request. */
  readonly index: number;
}

const COMMAND_DENIED: AclDenial = { reason: 'command', index: 0 };

/**
 * Returns why a request is denied, or undefined if any selector allows it. Of several denials it returns the one whose
 * selector passed the most checks. Internal clients have no ACL user and may do anything.
 */
export function findDenial(user: Identity, command: Command, argv: Argv): AclDenial | undefined {
  if (!(user instanceof User) || user.isUnrestricted) return undefined;
  let keys: readonly KeyPosition[] | undefined;
  let furthest = COMMAND_DENIED;
  for (const selector of user.definition.selectors) {
    if (!selector.commands.allows(command, argv)) continue;
    if (!selector.keys.coversAll) keys ??= findKeys(command.info, argv);
    const denial = deniedKey(selector, argv, keys ?? []) ?? deniedChannel(selector, command, argv);
    if (denial === undefined) return undefined;
    if (comesAfter(denial, furthest)) furthest = denial;
  }
  return furthest;
}

/**
 * For commands such as SORT BY, which read keys that they do not name. One selector must allow both the request and
 * reading any key.
 */
export function mayReadAnyKey(user: Identity, command: Command, argv: Argv): boolean {
  if (!(user instanceof User) || user.isUnrestricted) return true;
  const keys = findKeys(command.info, argv);
  return user.definition.selectors.some(
    (selector) =>
      selector.keys.includes('*', Permission.Read) &&
      selector.commands.allows(command, argv) &&
      deniedKey(selector, argv, keys) === undefined,
  );
}

/** The name of the command, key or channel that was denied. */
export function deniedObject({ reason, index }: AclDenial, command: Command, argv: Argv): string {
  return reason === 'command' ? command.name : argv[index].toString();
}

export function explain({ name }: Identity, { reason }: AclDenial, object: string): string {
  return `User ${name} has no permissions to ${reason === 'command' ? 'run' : 'access'} the '${object}' ${reason}`;
}

function comesAfter(denial: AclDenial, other: AclDenial): boolean {
  return (REASONS.indexOf(denial.reason) - REASONS.indexOf(other.reason) || denial.index - other.index) > 0;
}

function deniedKey({ keys }: AclSelector, argv: Argv, positions: readonly KeyPosition[]): AclDenial | undefined {
  for (const { index, flags } of positions) {
    // `redis.acl_check_cmd` may ask about a request that has too few arguments.
    if (index < argv.length && !keys.matches(argv[index], permissionsFor(flags))) return { reason: 'key', index };
  }
  return undefined;
}

function permissionsFor(flags: readonly KeyFlag[]): number {
  let permissions: number = Permission.None;
  for (const flag of flags) {
    if (flag === 'access') permissions |= Permission.Read;
    else if (flag === 'insert' || flag === 'update' || flag === 'delete') permissions |= Permission.Write;
  }
  return permissions;
}

function deniedChannel({ channels }: AclSelector, command: Command, argv: Argv): AclDenial | undefined {
  const use = channels.coversAll ? undefined : command.traits.channels;
  if (use === undefined) return undefined;
  const index = argv.findIndex((name, at) => {
    if (at === 0 || (use === 'first' && at > 1)) return false;
    return !(use === 'patterns'
      ? channels.includes(name.toString(), Permission.Both)
      : channels.matches(name, Permission.Both));
  });
  return index < 0 ? undefined : { reason: 'channel', index };
}
