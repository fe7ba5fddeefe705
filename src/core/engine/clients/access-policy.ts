import type { Argv } from '../../bytes/bytes.ts';
import { refuse } from '../../resp/errors.ts';
import { ReplyError } from '../../resp/reply.ts';
import type { Command } from '../commands/command.ts';
import type { Client } from './client.ts';
import { type Identity, SUPERUSER } from './identity.ts';

/** What the core needs to know about users. The ACL feature supplies it, and the checks on requests are its gates. */
export interface AccessPolicy {
  /** Whom a new connection acts as. */
  readonly defaultUser: Identity;
  readonly requiresLogin: boolean;
  /** Protected mode applies only while the default user takes any password. */
  readonly takesAnyPassword: boolean;
  hasUser(name: string): boolean;
  /** Makes the client that user, or throws. `command` is what the ACL log shows for a failure. */
  logIn(client: Client, username: string, password: string, command: 'AUTH' | 'HELLO'): void;
  /** Only asks, so nothing is logged. */
  permits(user: Identity, command: Command, argv: Argv): boolean;
  /** For a request that reads keys which it does not name. */
  mayReadAnyKey(user: Identity, command: Command, argv: Argv): boolean;
}

/** For a server without the ACL feature. */
export const NO_USERS: AccessPolicy = {
  defaultUser: SUPERUSER,
  requiresLogin: false,
  takesAnyPassword: true,
  hasUser: () => false,
  logIn: () => refuse(new ReplyError('ERR This server has no users')),
  permits: () => true,
  mayReadAnyKey: () => true,
};
