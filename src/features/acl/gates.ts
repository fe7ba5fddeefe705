import type { Argv } from '../../core/bytes/bytes.ts';
import type { Client } from '../../core/engine/clients/client.ts';
import { AccessDenied } from '../../core/engine/clients/identity.ts';
import type { Command } from '../../core/engine/commands/command.ts';
import { CommandFlag } from '../../core/engine/commands/command-info.ts';
import type { Engine } from '../../core/engine/engine.ts';
import type { CallerKind } from '../../core/engine/execution/gates.ts';
import type { ReplyError } from '../../core/resp/reply.ts';
import type { AclLog, DeniedAttempt } from './acl-log.ts';
import { type AclDenial, deniedObject, explain, findDenial } from './permission.ts';

const NOT_LOGGED_IN = 'NOAUTH Authentication required.';
const CHANGED_SINCE_QUEUED =
  'NOPERM ACLs rules changed between the moment the transaction was accumulated and the EXEC call. This command is ' +
  'no longer allowed for the following reason: no permission to';
const NO_LONGER_ALLOWED: Readonly<Record<AclDenial['reason'], string>> = {
  command: 'execute the command or subcommand',
  key: 'touch the specified keys',
  channel: 'access one of the channels used as arguments',
};

interface NamedDenial extends AclDenial {
  readonly object: string;
}

/**
 * Installs the gates that check authentication and permissions. A server that has never restricted a user runs neither.
 */
export class AclGates {
  private readonly engine: Engine;
  private readonly denials: AclLog;
  private checksPermissions = false;

  constructor(engine: Engine, denials: AclLog) {
    this.engine = engine;
    this.denials = denials;
  }

  requireLogin(isRequired: boolean): void {
    this.engine.gates.set('auth', isRequired ? refuseUnauthenticated : undefined);
  }

  /** Turns permission checks on. They stay on, because a deleted user may still have a transaction to finish. */
  checkPermissions(): void {
    if (this.checksPermissions) return;
    this.checksPermissions = true;
    this.engine.gates.set('acl', (client, command, argv, caller) => this.refusal(client, command, argv, caller));
  }

  private refusal(client: Client, command: Command, argv: Argv, caller: CallerKind): ReplyError | undefined {
    const isInTransaction = caller === 'exec' || client.isInTransaction;
    const denial = this.check(
      client,
      command,
      argv,
      caller === 'script' ? 'lua' : isInTransaction ? 'multi' : 'toplevel',
    );
    if (denial === undefined) return undefined;
    if (caller === 'exec')
      return this.counted(denied(`${CHANGED_SINCE_QUEUED} ${NO_LONGER_ALLOWED[denial.reason]}`, denial));
    const prefix = caller === 'script' ? 'ERR ACL failure in script:' : 'NOPERM';
    return denied(`${prefix} ${refusalText(client, command, denial)}`, denial);
  }

  private check(
    client: Client,
    command: Command,
    argv: Argv,
    context: DeniedAttempt['context'],
  ): NamedDenial | undefined {
    const { user } = client;
    const denial = findDenial(user, command, argv);
    if (denial === undefined) return undefined;
    const object = deniedObject(denial, command, argv);
    this.denials.add(client, { reason: denial.reason, context, object, username: user.name });
    return { ...denial, object };
  }

  private counted(error: ReplyError): ReplyError {
    this.engine.statistics.countError(error);
    return error;
  }
}

function refuseUnauthenticated(client: Client, command: Command): ReplyError | undefined {
  return client.isAuthenticated || command.has(CommandFlag.NoAuth)
    ? undefined
    : new AccessDenied(NOT_LOGGED_IN, 'auth', command.name);
}

function denied(text: string, { reason, object }: NamedDenial): AccessDenied {
  return new AccessDenied(text, reason, object);
}

/** The error does not name the denied key or channel. Only ACL LOG does. */
function refusalText({ user }: Client, command: Command, denial: AclDenial): string {
  if (denial.reason === 'command') return explain(user, denial, command.name);
  return `No permissions to access a ${denial.reason}`;
}
