import { Bytes } from '../../core/bytes/bytes.ts';
import type { Client } from '../../core/engine/clients/client.ts';
import type { Command } from '../../core/engine/commands/command.ts';
import type { Engine } from '../../core/engine/engine.ts';
import type { AclGates } from './gates.ts';
import type { AclRuleContext } from './rules/command-rules.ts';
import { Permission } from './rules/patterns.ts';
import { UserDefinition } from './rules/user-definition.ts';
import { User } from './user.ts';

export const DEFAULT_NAME = 'default';
export const MAX_USERS = 100_000;

/** By user name. */
export type UserDefinitions = ReadonlyMap<string, UserDefinition>;

/** The default user's definition when nothing is configured: no password, and all permissions. */
export function initialDefaultUser(context: AclRuleContext): UserDefinition {
  return UserDefinition.blank(context).with(['on', 'nopass', '~*', '&*', '+@all'], context);
}

/**
 * A server's users. A change takes effect on connected clients at once, and disconnects those that have lost their user
 * or a subscribed channel.
 */
export class Users {
  readonly defaultUser: User;
  requiresLogin = false;
  private readonly byName = new Map<string, User>();
  private readonly engine: Engine;
  private readonly gates: AclGates;

  constructor(engine: Engine, gates: AclGates, context: AclRuleContext) {
    this.engine = engine;
    this.gates = gates;
    this.defaultUser = new User(DEFAULT_NAME, initialDefaultUser(context));
    this.byName.set(DEFAULT_NAME, this.defaultUser);
    this.updateLoginRequirement();
  }

  get size(): number {
    return this.byName.size;
  }

  /** In order of name. */
  all(): User[] {
    return [...this.byName.values()].sort((left, right) => (left.name < right.name ? -1 : 1));
  }

  named(name: string): User | undefined {
    return this.byName.get(name);
  }

  set(name: string, definition: UserDefinition): void {
    const user = this.store(name, definition);
    if (this.engine.pubsub.clientCount === 0) return;
    this.disconnect((client) => client.user === user && this.hasForbiddenSubscription(client, user));
  }

  /** Returns how many of the users existed. `names` must not include the default user. */
  delete(names: readonly string[]): number {
    const deleted = new Set(names.filter((name) => this.byName.delete(name)));
    if (deleted.size > 0) this.disconnect(({ user }) => deleted.has(user.name));
    return deleted.size;
  }

  /** `definitions` must include the default user. */
  replaceAll(definitions: UserDefinitions): void {
    if (!definitions.has(DEFAULT_NAME)) throw new Error('The default user must always exist');
    this.delete([...this.byName.keys()].filter((name) => !definitions.has(name)));
    for (const [name, definition] of definitions) this.store(name, definition);
    this.disconnect((client) => client.user instanceof User && this.hasForbiddenSubscription(client, client.user));
  }

  /** Call this when a module has added or removed commands. */
  applyRulesToNewCommands(added: readonly Command[]): void {
    for (const { name, definition } of this.byName.values()) {
      for (const { commands } of definition.selectors) commands.applyToNewCommands(this.engine.commands, added);
      this.store(name, definition);
    }
  }

  private store(name: string, definition: UserDefinition): User {
    const user = this.byName.get(name) ?? new User(name, definition);
    user.redefine(definition);
    this.byName.set(name, user);
    if (!user.isUnrestricted) this.gates.checkPermissions();
    if (user === this.defaultUser) this.updateLoginRequirement();
    return user;
  }

  private updateLoginRequirement(): void {
    const { isEnabled, takesAnyPassword } = this.defaultUser.definition;
    this.requiresLogin = !isEnabled || !takesAnyPassword;
    this.gates.requireLogin(this.requiresLogin);
  }

  private hasForbiddenSubscription(client: Client, { definition: { selectors } }: User): boolean {
    if (!client.isSubscribed) return false;
    return (['channel', 'shard', 'pattern'] as const).some((kind) => {
      const isAllowed = (name: string): boolean =>
        selectors.some(({ channels }) =>
          kind === 'pattern'
            ? channels.includes(name, Permission.Both)
            : channels.matches(Bytes.from(name), Permission.Both),
        );
      return ![...this.engine.pubsub.subscriptionsOf(client, kind)].every(isAllowed);
    });
  }

  private disconnect(isAffected: (client: Client) => boolean): void {
    for (const client of [...this.engine.clients.all()].filter(isAffected)) {
      // The client whose command caused the disconnection still gets its reply.
      if (client.request === undefined) client.link.abort();
      else client.link.close();
    }
  }
}
