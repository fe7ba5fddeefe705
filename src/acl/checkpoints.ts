import { AccessDenied } from '../engine/account.ts';
import type { Client } from '../engine/client.ts';
import type { Command } from '../engine/command.ts';
import { CommandFlag } from '../engine/command-info.ts';
import type { Engine } from '../engine/engine.ts';
import type { Gate } from '../engine/gates.ts';
import type { Argv } from '../resp/bytes.ts';
import type { ReplyError } from '../resp/reply.ts';
import type { ScriptGates } from '../scripting/script-gates.ts';
import type { DenialLog, Incident } from './denial-log.ts';
import { type Denial, deniedObject, explain, findDenial } from './permission.ts';

const NOT_LOGGED_IN = 'NOAUTH Authentication required.';
const CHANGED_SINCE_QUEUED =
  'NOPERM ACLs rules changed between the moment the transaction was accumulated and the EXEC call. This command is ' +
  'no longer allowed for the following reason: no permission to';
const NO_LONGER_ALLOWED: Readonly<Record<Denial['reason'], string>> = {
  command: 'execute the command or subcommand',
  key: 'touch the specified keys',
  channel: 'access one of the channels used as arguments',
};

interface NamedDenial extends Denial {
  readonly object: string;
}

/** Every place where a request is checked. A server that has never restricted anybody has none of them. */
export class Checkpoints {
  private readonly engine: Engine;
  private readonly scriptGates: ScriptGates;
  private readonly denials: DenialLog;
  private checksPermissions = false;

  constructor(engine: Engine, scriptGates: ScriptGates, denials: DenialLog) {
    this.engine = engine;
    this.scriptGates = scriptGates;
    this.denials = denials;
  }

  requireLogin(isRequired: boolean): void {
    this.engine.gates.set('auth', isRequired ? refuseStranger : undefined);
  }

  /** There is no way back, because a user that has been deleted may still have a transaction to finish. */
  checkPermissions(): void {
    if (this.checksPermissions) return;
    this.checksPermissions = true;
    const { gates, blocking, transactions } = this.engine;
    const gate: Gate = (client, command, argv) => {
      const denial = this.check(client, command, argv, client.isInTransaction ? 'multi' : 'toplevel');
      return denial && denied(`NOPERM ${refusalText(client, command, denial)}`, denial);
    };
    gates.set('acl', gate);
    blocking.retryGate = gate;
    transactions.execGate = (client, command, argv) => {
      const denial = this.check(client, command, argv, 'multi');
      return denial && this.counted(denied(`${CHANGED_SINCE_QUEUED} ${NO_LONGER_ALLOWED[denial.reason]}`, denial));
    };
    this.scriptGates.set('acl', {
      permits: ({ caller }, command, argv) => findDenial(caller.user, command, argv) === undefined,
      refuseCommand: ({ caller }, command, argv) => {
        const denial = this.check(caller, command, argv, 'lua');
        return denial && denied(`ERR ACL failure in script: ${refusalText(caller, command, denial)}`, denial);
      },
    });
  }

  private check(client: Client, command: Command, argv: Argv, context: Incident['context']): NamedDenial | undefined {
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

function refuseStranger(client: Client, command: Command): ReplyError | undefined {
  return client.isAuthenticated || command.has(CommandFlag.NoAuth)
    ? undefined
    : new AccessDenied(NOT_LOGGED_IN, 'auth', command.name);
}

function denied(text: string, { reason, object }: NamedDenial): AccessDenied {
  return new AccessDenied(text, reason, object);
}

/** The key or the channel is for the log alone to name. */
function refusalText({ user }: Client, command: Command, denial: Denial): string {
  if (denial.reason === 'command') return explain(user, denial, command.name);
  return `No permissions to access a ${denial.reason}`;
}
