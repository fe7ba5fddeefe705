import { CommandFlag } from '../../core/engine/commands/command-info.ts';
import type { Gate } from '../../core/engine/execution/gates.ts';
import { ScriptFlag } from '../../core/engine/execution/script-flags.ts';
import { ReplyError } from '../../core/resp/reply.ts';

const NOT_FROM_SCRIPT = new ReplyError('ERR This Redis command is not allowed from script');
const WRITE_FROM_READ_ONLY = new ReplyError('ERR Write commands are not allowed from read-only scripts.');
const WRITER_BY_READ_ONLY_COMMAND = new ReplyError('ERR Can not execute a script with write flag using *_ro command.');

export const NOSCRIPT_GATE: Gate = (_client, command, _argv, caller) =>
  caller === 'script' && command.has(CommandFlag.Noscript) ? NOT_FROM_SCRIPT : undefined;

export const READ_ONLY_SCRIPT_GATE: Gate = (_client, command, _argv, caller, script) => {
  if (script === undefined) return undefined;
  const { flags, isReadOnlyCall } = script;
  if (caller === 'script-start') {
    const declaresWrites = (flags & (ScriptFlag.NoWrites | ScriptFlag.Undeclared)) === 0;
    return isReadOnlyCall && declaresWrites ? WRITER_BY_READ_ONLY_COMMAND : undefined;
  }
  const isReadOnly = isReadOnlyCall || (flags & ScriptFlag.NoWrites) !== 0;
  return isReadOnly && command.has(CommandFlag.Write | CommandFlag.MayReplicate) ? WRITE_FROM_READ_ONLY : undefined;
};
