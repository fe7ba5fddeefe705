import { CommandFlag } from '../../../core/engine/commands/command-info.ts';
import type { CallingCode, Gate } from '../../../core/engine/execution/gates.ts';
import { ScriptFlag } from '../../../core/engine/execution/script-flags.ts';
import { ReplyError } from '../../../core/resp/reply.ts';
import { type Frame, Grants } from './frames.ts';

/** A module's code as the gates see it: like a script that has declared nothing, and may use any slot of this node. */
export class ModuleCode implements CallingCode {
  readonly flags: number = ScriptFlag.Undeclared | ScriptFlag.AllowCrossSlotKeys;
  readonly isReadOnlyCall = false;
  readonly hasWritten: boolean;
  /** Where the code is running, and where its context was made. Both must allow a call. */
  readonly frames: readonly Frame[];

  constructor(running: Frame, ofContext: Frame) {
    // A command that was let in must be allowed to finish.
    this.hasWritten = running.isAdmitted === true;
    this.frames = [running, ofContext];
  }
}

/** Refuses what a module may never call, and writes from a place that may only read. */
export function rightsGate(isScriptRunning: () => boolean): Gate {
  return (_client, command, _argv, _caller, code) => {
    if (!(code instanceof ModuleCode)) return undefined;
    if (command.has(CommandFlag.Noscript) && (!command.traits.callableByModules || isScriptRunning())) {
      return new ReplyError(`ERR Command '${command.name}' is not allowed from a module`);
    }
    const mayRunWrites = command.traits.script !== undefined && !command.has(CommandFlag.Readonly);
    const needs = mayRunWrites ? Grants.Write : command.flags & Grants.Write;
    const lacking = code.frames.find(({ grants = Grants.Read }) => (needs & ~grants) !== 0);
    if (lacking === undefined) return undefined;
    const cure = lacking.isAdmitted
      ? `, which lacks the ${needs === Grants.Publish ? 'MAY_REPLICATE' : 'WRITE'} flag`
      : '';
    return new ReplyError(`ERR Writing is not allowed in ${lacking.place}${cure}`);
  };
}
