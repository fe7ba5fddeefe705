import { Bytes } from '../../core/bytes/bytes.ts';
import type { Client } from '../../core/engine/clients/client.ts';
import type { Command } from '../../core/engine/commands/command.ts';
import type { Engine } from '../../core/engine/engine.ts';
import type { AclGates } from './gates.ts';
import type { RuleContext } from './rules/command-rules.ts';
import { Right } from './rules/patterns.ts';
import { Profile } from './rules/profile.ts';
import { User } from './user.ts';

export const DEFAULT_NAME = 'default';
export const MAX_USERS = 100_000;

/** By user name. */
export type Profiles = ReadonlyMap<string, Profile>;

/** What the default user is unless something says otherwise. */
export function openProfile(context: RuleContext): Profile {
  return Profile.blank(context).with(['on', 'nopass', '~*', '&*', '+@all'], context);
}

/** A server's users. It sees to it that every change takes effect on the connected clients. */
export class Users {
  readonly defaultUser: User;
  requiresLogin = false;
  private readonly byName = new Map<string, User>();
  private readonly engine: Engine;
  private readonly gates: AclGates;

  constructor(engine: Engine, gates: AclGates, context: RuleContext) {
    this.engine = engine;
    this.gates = gates;
    this.defaultUser = new User(DEFAULT_NAME, openProfile(context));
    this.byName.set(DEFAULT_NAME, this.defaultUser);
    this.followDefaultUser();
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

  set(name: string, profile: Profile): void {
    const user = this.store(name, profile);
    if (this.engine.pubsub.clientCount === 0) return;
    this.disconnect((client) => client.user === user && this.hearsTooMuch(client, user));
  }

  /** Returns how many of them existed. The default user must not be among them. */
  delete(names: readonly string[]): number {
    const deleted = new Set(names.filter((name) => this.byName.delete(name)));
    if (deleted.size > 0) this.disconnect(({ user }) => deleted.has(user.name));
    return deleted.size;
  }

  /** The default user must be among the profiles. */
  replaceAll(profiles: Profiles): void {
    this.delete([...this.byName.keys()].filter((name) => !profiles.has(name)));
    for (const [name, profile] of profiles) this.store(name, profile);
    this.disconnect((client) => client.user instanceof User && this.hearsTooMuch(client, client.user));
  }

  /** For when a module has added or removed commands. */
  followCommands(added: readonly Command[]): void {
    for (const { name, profile } of this.byName.values()) {
      for (const { commands } of profile.selectors) commands.follow(this.engine.commands, added);
      this.store(name, profile);
    }
  }

  private store(name: string, profile: Profile): User {
    const user = this.byName.get(name) ?? new User(name, profile);
    user.adopt(profile);
    this.byName.set(name, user);
    if (!user.isUnrestricted) this.gates.checkPermissions();
    if (user === this.defaultUser) this.followDefaultUser();
    return user;
  }

  private followDefaultUser(): void {
    const { isEnabled, takesAnyPassword } = this.defaultUser.profile;
    this.requiresLogin = !isEnabled || !takesAnyPassword;
    this.gates.requireLogin(this.requiresLogin);
  }

  private hearsTooMuch(client: Client, { profile: { selectors } }: User): boolean {
    if (!client.isSubscribed) return false;
    return (['channel', 'shard', 'pattern'] as const).some((kind) => {
      const isAllowed = (name: string): boolean =>
        selectors.some(({ channels }) =>
          kind === 'pattern' ? channels.includes(name, Right.Both) : channels.matches(Bytes.from(name), Right.Both),
        );
      return ![...this.engine.pubsub.subscriptionsOf(client, kind)].every(isAllowed);
    });
  }

  private disconnect(isAffected: (client: Client) => boolean): void {
    for (const client of [...this.engine.clients.all()].filter(isAffected)) {
      // The one whose request did this still gets its reply.
      if (client.request === undefined) client.link.abort();
      else client.link.close();
    }
  }
}
