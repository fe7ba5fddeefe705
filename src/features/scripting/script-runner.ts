import { scriptTimeLimit } from '../../core/config/directives/scripting.ts';
import type { Log } from '../../core/config/log-level.ts';
import type { Settings } from '../../core/config/settings.ts';
import { NO_PEER } from '../../core/engine/clients/link.ts';
import { CommandFlag } from '../../core/engine/commands/command-info.ts';
import type { Engine } from '../../core/engine/engine.ts';
import type { Gate } from '../../core/engine/execution/gates.ts';
import { PropagationTarget } from '../../core/engine/keyspace/effects.ts';
import type { BusyIo } from '../../core/network/busy-io.ts';
import { type Reply, ReplyError } from '../../core/resp/reply.ts';
import { NOSCRIPT_GATE, READ_ONLY_SCRIPT_GATE } from './gates.ts';
import { type ScriptInvocation, type ScriptKind, ScriptRun, type ScriptRunParts } from './script-run.ts';

// How a script is interrupted. A script blocks the event loop, so no timer or socket callback can run. Instead, its
// engine calls `ScriptRun.checkpoint` regularly, which leads to `checkDuration` here:
//
// - After `busy-reply-threshold`, the server is busy. Each checkpoint then polls the sockets, and the `busy` gate
//   answers BUSY to everything except the commands flagged ALLOW_BUSY, such as SCRIPT KILL.
// - SCRIPT KILL, a shutdown and `script-time-limit` set `stopReason`. The engine gets it from the checkpoint and must
//   end the script. Until it has, every command that the script calls is refused.
//
// At most one script runs at a time. SCRIPT KILL never stops a script that has written, because scripts are atomic.

const KILL_COMMAND: Readonly<Record<ScriptKind, string>> = { script: 'SCRIPT KILL', function: 'FUNCTION KILL' };
const NOT_BUSY = new ReplyError('NOTBUSY No scripts in execution right now.');
const NESTED = new ReplyError('ERR A script cannot be run from a script');
const UNKILLABLE = new ReplyError(
  'UNKILLABLE Sorry the script already executed write commands against the dataset. You can either wait the script ' +
    'termination or kill the server in a hard way using the SHUTDOWN NOSAVE command.',
);

export interface ScriptRunnerParts {
  readonly engine: Engine;
  readonly settings: Readonly<Settings>;
  readonly log: Log;
  readonly busyIo: BusyIo;
}

/** Runs scripts and functions, and handles those that take too long. */
export class ScriptRunner {
  /** The running script. Other clients can see one only while the server is busy. */
  current: ScriptRun | undefined = undefined;
  private readonly parts: ScriptRunnerParts;
  private runParts: ScriptRunParts | undefined = undefined;
  private isBusy = false;
  private readonly busyGate: Gate = (_, command) => (command.has(CommandFlag.AllowBusy) ? undefined : this.busyError);

  constructor(parts: ScriptRunnerParts) {
    this.parts = parts;
    parts.engine.gates.set('read-only-script', READ_ONLY_SCRIPT_GATE);
    this.allowEveryCommand(false);
  }

  /** Whether scripts may call the commands that are flagged NOSCRIPT. DEBUG SET-DISABLE-DENY-SCRIPTS sets it. */
  allowEveryCommand(isAllowed: boolean): void {
    this.parts.engine.gates.set('noscript', isAllowed ? undefined : NOSCRIPT_GATE);
  }

  /** The BUSY error that other clients get while a script runs. */
  get busyError(): ReplyError | undefined {
    if (this.current === undefined) return undefined;
    const kill = KILL_COMMAND[this.current.kind];
    return new ReplyError(`BUSY Redis is busy running a script. You can only call ${kill} or SHUTDOWN NOSAVE.`);
  }

  run(invocation: ScriptInvocation, code: { call(run: ScriptRun): Reply }): Reply {
    if (this.current !== undefined) throw NESTED;
    this.runParts ??= this.createRunParts();
    const run = new ScriptRun(invocation, this.runParts);
    const { gates, caller } = this.parts.engine;
    const refusal =
      caller.scriptCommand && gates.refusal('script-start', run.caller, caller.scriptCommand, run.request, run);
    if (refusal !== undefined) throw refusal;
    this.runParts.client.db = invocation.caller.db;
    this.runParts.client.user = invocation.caller.user;
    run.protocol = 2;
    this.current = run;
    try {
      return code.call(run);
    } finally {
      this.current = undefined;
      run.propagateTo(PropagationTarget.All);
      if (this.isBusy) this.setBusy(false);
    }
  }

  /** Makes the running script stop at its next checkpoint, or throws the reason why it cannot be killed. */
  kill(kind: ScriptKind): void {
    const { current } = this;
    if (current === undefined) throw NOT_BUSY;
    if (current.hasWritten) throw UNKILLABLE;
    if (current.kind !== kind) throw this.busyError;
    this.parts.log('notice', `${KILL_COMMAND[kind]} has stopped the running script`);
    // Redis's error says SCRIPT KILL even after FUNCTION KILL.
    current.stopReason = 'Script killed by user with SCRIPT KILL...';
  }

  /** Stops the running script for a shutdown. Its partial writes must not reach the AOF or a replica. */
  abandon(): void {
    if (this.current === undefined) return;
    this.current.stopReason = 'Script stopped because the server is shutting down.';
    this.parts.engine.effects.stopPropagating();
  }

  private createRunParts(): ScriptRunParts {
    const { engine } = this.parts;
    const client = engine.clients.create(NO_PEER);
    client.isScript = true;
    client.mayBlock = false;
    return { engine, client, onCheckpoint: (run) => this.checkDuration(run) };
  }

  private checkDuration(run: ScriptRun): void {
    const { settings, log, busyIo } = this.parts;
    const { elapsedMs, name, kind } = run;
    const [limit, threshold] = [scriptTimeLimit(settings), settings['busy-reply-threshold']];
    if (limit > 0 && elapsedMs >= limit) {
      log('warning', `Script ${name} was stopped by 'script-time-limit'${run.hasWritten ? ', after writing' : ''}.`);
      run.stopReason = `Script stopped after the 'script-time-limit' of ${limit} milliseconds.`;
      return;
    }
    if (threshold === 0 || elapsedMs < threshold) return;
    if (!this.isBusy) {
      log(
        'warning',
        `Slow script detected: ${name} has run for ${Math.floor(elapsedMs)} ms. ${KILL_COMMAND[kind]} can stop it.`,
      );
      this.setBusy(true);
    }
    busyIo.poll();
  }

  private setBusy(isBusy: boolean): void {
    const { engine, busyIo } = this.parts;
    this.isBusy = isBusy;
    engine.gates.set('busy', isBusy ? this.busyGate : undefined);
    if (!isBusy) busyIo.end();
  }
}
