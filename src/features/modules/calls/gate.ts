import { CommandFlag } from '../../../core/engine/commands/command-info.ts';
import type { CallingCode, Gate } from '../../../core/engine/execution/gates.ts';
import { ScriptFlag } from '../../../core/engine/execution/script-flags.ts';
import { ReplyError } from '../../../core/resp/reply.ts';
import { AllowedFlags, type ModuleEntryPoint } from './call-stack.ts';

/** How the gates see a calling module: like a script without flags that may use any hash slot of this node. */
export class CallingModule implements CallingCode {
  readonly flags: number = ScriptFlag.Undeclared | ScriptFlag.AllowCrossSlotKeys;
  readonly isReadOnlyCall = false;
  readonly hasWritten: boolean;
  /** The running entry point, and the one where the context was created. Both must allow a call. */
  readonly entryPoints: readonly ModuleEntryPoint[];

  constructor(running: ModuleEntryPoint, ofContext: ModuleEntryPoint) {
    // A command that has passed the gates must be able to finish, like a script that has written.
    this.hasWritten = running.isCommand === true;
    this.entryPoints = [running, ofContext];
  }
}

/** Refuses the commands that a module may never call, and writes from an entry point that may only read. */
export function moduleCallGate(isScriptRunning: () => boolean): Gate {
  return (_client, command, _argv, _caller, code) => {
    if (!(code instanceof CallingModule)) return undefined;
    if (command.has(CommandFlag.Noscript) && (!command.traits.callableByModules || isScriptRunning())) {
      return new ReplyError(`ERR Command '${command.name}' is not allowed from a module`);
    }
    const mayRunWrites = command.traits.script !== undefined && !command.has(CommandFlag.Readonly);
    const needs = mayRunWrites ? AllowedFlags.Write : command.flags & AllowedFlags.Write;
    const lacking = code.entryPoints.find(({ allowedFlags = AllowedFlags.Read }) => (needs & ~allowedFlags) !== 0);
    if (lacking === undefined) return undefined;
    const cure = lacking.isCommand
      ? `, which lacks the ${needs === AllowedFlags.Publish ? 'MAY_REPLICATE' : 'WRITE'} flag`
      : '';
    return new ReplyError(`ERR Writing is not allowed in ${lacking.place}${cure}`);
  };
}
