import type { Argv, Bytes } from '../../core/bytes/bytes.ts';
import type { Command } from '../../core/engine/commands/command.ts';
import { CommandFlag } from '../../core/engine/commands/command-info.ts';
import { ScriptFlag } from '../../core/engine/execution/script-flags.ts';
import { ReplyError } from '../../core/resp/reply.ts';
import type { Scripting } from './scripting.ts';
import { readScriptHeader } from './shebang.ts';

const DECLARABLE = CommandFlag.Write | CommandFlag.Denyoom | CommandFlag.Stale | CommandFlag.MayReplicate;

/**
 * The `CommandFlag`s that gates use for an EVAL or FCALL request. If the script declares flags, they replace the
 * command's.
 */
export function flagsOfRequest(scripting: Scripting, command: Command, argv: Argv): number {
  const declared = declaredFlags(scripting, command, argv[1]) ?? ScriptFlag.Undeclared;
  if ((declared & ScriptFlag.Undeclared) !== 0) return command.flags;
  let flags = command.flags & ~DECLARABLE;
  if ((declared & ScriptFlag.NoWrites) === 0) flags |= CommandFlag.Write;
  if ((declared & (ScriptFlag.NoWrites | ScriptFlag.AllowOom)) === 0) flags |= CommandFlag.Denyoom;
  return (declared & ScriptFlag.AllowStale) === 0 ? flags : flags | CommandFlag.Stale;
}

function declaredFlags({ cache, libraries }: Scripting, { traits }: Command, script: Bytes): number | undefined {
  if (traits.script === 'source') return flagsInSource(script);
  if (traits.script === 'digest') return cache.find(script)?.flags;
  return libraries.findFunction(script.toString())?.flags;
}

/** Returns undefined for a bad shebang. The command reports that error when it runs. */
function flagsInSource(source: Bytes): number | undefined {
  try {
    return readScriptHeader(source, (engine) => engine === 'lua').flags;
  } catch (thrown) {
    if (thrown instanceof ReplyError) return undefined;
    throw thrown;
  }
}
