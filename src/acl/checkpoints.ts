import type { Client } from '../engine/client.ts';
import type { Command } from '../engine/command.ts';
import { CommandFlag } from '../engine/command-info.ts';
import type { Engine } from '../engine/engine.ts';
import type { Gate } from '../engine/gates.ts';
import type { Argv } from '../resp/bytes.ts';
import { ReplyError } from '../resp/reply.ts';
import type { ScriptGates } from '../scripting/script-gates.ts';
import type { DenialLog, Incident } from './denial-log.ts';
import { type Denial, deniedObject, explain, findDenial } from './permission.ts';

const NOT_LOGGED_IN = new ReplyError('NOAUTH Authentication required.');
const CHANGED_SINCE_QUEUED =
  'NOPERM ACLs rules changed between the moment the transaction was accumulated and the EXEC call. This command is ' +
  'no longer allowed for the following reason: no permission to';
const NO_LONGER_ALLOWED: Readonly<Record<Denial['reason'], string>> = {
  command: 'execute the command or subcommand',
  key: 'touch the specified keys',
  channel: 'access one of the channels used as arguments',
};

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
      return denial && new ReplyError(`NOPERM ${refusalText(client, command, denial)}`);
    };
    gates.set('acl', gate);
    blocking.retryGate = gate;
    transactions.execGate = (client, command, argv) => {
      const denial = this.check(client, command, argv, 'multi');
      return denial && this.counted(new ReplyError(`${CHANGED_SINCE_QUEUED} ${NO_LONGER_ALLOWED[denial.reason]}`));
    };
    this.scriptGates.set('acl', {
      permits: ({ caller }, command, argv) => findDenial(caller.user, command, argv) === undefined,
      refuseCommand: ({ caller }, command, argv) => {
        const denial = this.check(caller, command, argv, 'lua');
        return denial && new ReplyError(`ERR ACL failure in script: ${refusalText(caller, command, denial)}`);
      },
    });
  }

  private check(client: Client, command: Command, argv: Argv, context: Incident['context']): Denial | undefined {
    const { user } = client;
    const denial = findDenial(user, command, argv);
    if (denial === undefined) return undefined;
    const object = deniedObject(denial, command, argv);
    this.denials.add(client, { reason: denial.reason, context, object, username: user.name });
    return denial;
  }

  private counted(error: ReplyError): ReplyError {
    this.engine.statistics.countError(error);
    return error;
  }
}

function refuseStranger(client: Client, command: Command): ReplyError | undefined {
  return client.isAuthenticated || command.has(CommandFlag.NoAuth) ? undefined : NOT_LOGGED_IN;
}

/** The key or the channel is for the log alone to name. */
function refusalText({ user }: Client, command: Command, denial: Denial): string {
  if (denial.reason === 'command') return explain(user, denial, command.name);
  return `No permissions to access a ${denial.reason}`;
}
