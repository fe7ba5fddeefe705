import { type Argv, binaryToText } from '../../core/bytes/bytes.ts';
import type { Config } from '../../core/config/config.ts';
import type { Log } from '../../core/config/log-level.ts';
import { ConfigError } from '../../core/config/sources/entry.ts';
import type { AccessPolicy } from '../../core/engine/clients/access-policy.ts';
import type { Client } from '../../core/engine/clients/client.ts';
import type { Identity } from '../../core/engine/clients/identity.ts';
import type { Command } from '../../core/engine/commands/command.ts';
import type { Engine } from '../../core/engine/engine.ts';
import type { Platform } from '../../core/platform/platform.ts';
import { ReplyError } from '../../core/resp/reply.ts';
import type { InfoReport } from '../../core/server/info/report.ts';
import { printable } from '../../core/text/printable.ts';
import { AclFileError, readAclFile } from './acl-file.ts';
import { AclLog } from './acl-log.ts';
import { readUserLines } from './configured-users.ts';
import { AclGates } from './gates.ts';
import { findDenial, mayReadAnyKey } from './permission.ts';
import type { AclRuleContext } from './rules/command-rules.ts';
import { hashPassword, includesHash } from './rules/passwords.ts';
import type { UserDefinition } from './rules/user-definition.ts';
import { DEFAULT_NAME, initialDefaultUser, Users } from './users.ts';

const WRONG_PASSWORD = new ReplyError('WRONGPASS invalid username-password pair or user is disabled.');
const LONGEST_MESSAGE = 4096;

export interface AccessControlParts {
  readonly platform: Platform;
  readonly engine: Engine;
  readonly config: Config;
  readonly log: Log;
  readonly report: InfoReport;
  /** Returns a client's line in CLIENT LIST. */
  readonly describeClient: (client: Client) => string;
}

/** One server's ACL: loads the users from the configuration or the ACL file, and authenticates clients. */
export class AccessControl implements AccessPolicy {
  readonly users: Users;
  readonly denials: AclLog;
  private readonly parts: AccessControlParts;

  constructor(parts: AccessControlParts) {
    const { engine, config, report, describeClient } = parts;
    this.parts = parts;
    this.denials = new AclLog(config.settings, describeClient, engine.store.heap);
    this.users = new Users(engine, new AclGates(engine, this.denials), this.ruleContext);
    config.onChange('requirepass', () =>
      this.users.set(DEFAULT_NAME, this.withRequirepass(this.users.defaultUser.definition)),
    );
    report.add('Stats', () => {
      const { auth, command, key, channel } = this.denials.totals;
      return {
        acl_access_denied_auth: auth,
        acl_access_denied_cmd: command,
        acl_access_denied_key: key,
        acl_access_denied_channel: channel,
      };
    });
  }

  get defaultUser(): Identity {
    return this.users.defaultUser;
  }

  get requiresLogin(): boolean {
    return this.users.requiresLogin;
  }

  get takesAnyPassword(): boolean {
    return this.users.defaultUser.definition.takesAnyPassword;
  }

  get ruleContext(): AclRuleContext {
    const { engine, config, log } = this.parts;
    return {
      commands: engine.commands,
      opensChannels: config.settings['acl-pubsub-default'] === 'allchannels',
      log,
      hash: this.parts.platform.hash,
    };
  }

  hasUser(name: string): boolean {
    return this.users.named(name) !== undefined;
  }

  permits(user: Identity, command: Command, argv: Argv): boolean {
    return findDenial(user, command, argv) === undefined;
  }

  mayReadAnyKey(user: Identity, command: Command, argv: Argv): boolean {
    return mayReadAnyKey(user, command, argv);
  }

  /** Replaces all users with those of the configuration. Throws `ConfigError`. */
  start(): void {
    const { userLines, settings } = this.parts.config;
    if (settings.aclfile !== '' && userLines.length > 0) {
      throw new ConfigError("Users may come from 'user' lines or from an 'aclfile', but not from both", userLines[0]);
    }
    this.denials.reset();
    try {
      if (settings.aclfile !== '') this.loadFile();
      else
        this.replaceUsers(
          readUserLines(userLines, this.ruleContext),
          this.withRequirepass(initialDefaultUser(this.ruleContext)),
        );
    } catch (error) {
      if (!(error instanceof AclFileError)) throw error;
      const faults = printable(binaryToText(error.message), LONGEST_MESSAGE);
      throw new ConfigError(`The ACL file has errors, so the server does not start: ${faults}`);
    }
  }

  /** Replaces all users with those of the ACL file. If it throws `AclFileError`, nothing has changed. */
  loadFile(): void {
    const { ruleContext } = this;
    const { fileSystem, settings } = this.parts.config;
    this.replaceUsers(readAclFile(fileSystem, settings.aclfile, ruleContext), initialDefaultUser(ruleContext));
  }

  /** Authenticates the client as the user, or throws WRONGPASS. ACL LOG shows `command` for a failure. */
  logIn(client: Client, username: string, password: string, command: 'AUTH' | 'HELLO'): void {
    const user = this.users.named(username);
    // Hash the password even for an unknown user, so that timing does not reveal which users exist.
    const isKnown = includesHash(
      user?.definition.passwordHashes ?? [],
      hashPassword(this.parts.platform.hash, password),
    );
    if (user?.definition.isEnabled && (isKnown || user.definition.takesAnyPassword)) {
      client.user = user;
      client.isAuthenticated = true;
      return;
    }
    const typed = client.request?.[0];
    const object = typed?.isToken(command) ? typed.toString() : command;
    this.denials.add(client, { reason: 'auth', context: client.mayBlock ? 'toplevel' : 'multi', object, username });
    throw WRONG_PASSWORD;
  }

  private replaceUsers(definitions: Map<string, UserDefinition>, fallbackDefault: UserDefinition): void {
    const { config, log } = this.parts;
    const { requirepass } = config.settings;
    const defaultDefinition = definitions.get(DEFAULT_NAME) ?? fallbackDefault;
    if (
      requirepass !== '' &&
      !includesHash(defaultDefinition.passwordHashes, hashPassword(this.parts.platform.hash, requirepass))
    ) {
      log('warning', "'requirepass' is ignored: the 'aclfile', or a 'user default' line, decides the default user.");
    }
    this.users.replaceAll(definitions.set(DEFAULT_NAME, defaultDefinition));
  }

  private withRequirepass(definition: UserDefinition): UserDefinition {
    const { requirepass } = this.parts.config.settings;
    return definition.with(['resetpass', requirepass === '' ? 'nopass' : `>${requirepass}`], this.ruleContext);
  }
}
