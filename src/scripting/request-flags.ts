import type { Command } from '../engine/command.ts';
import { CommandFlag } from '../engine/command-info.ts';
import type { Argv, Bytes } from '../resp/bytes.ts';
import { ReplyError } from '../resp/reply.ts';
import { ScriptFlag } from './flags.ts';
import type { Scripting } from './scripting.ts';
import { readScriptHeader } from './shebang.ts';

const DECLARABLE = CommandFlag.Write | CommandFlag.Denyoom | CommandFlag.Stale | CommandFlag.MayReplicate;

/** The `CommandFlag`s by which gates judge a request. Those that a script declares replace its command's. */
export function flagsOfRequest(scripting: Scripting, command: Command, argv: Argv): number {
  const declared = declaredFlags(scripting, command, argv[1]) ?? ScriptFlag.Undeclared;
  if ((declared & ScriptFlag.Undeclared) !== 0) return command.flags;
  let flags = command.flags & ~DECLARABLE;
  if ((declared & ScriptFlag.NoWrites) === 0) flags |= CommandFlag.Write;
  if ((declared & (ScriptFlag.NoWrites | ScriptFlag.AllowOom)) === 0) flags |= CommandFlag.Denyoom;
  return (declared & ScriptFlag.AllowStale) === 0 ? flags : flags | CommandFlag.Stale;
}

function declaredFlags({ cache, libraries }: Scripting, { name }: Command, script: Bytes): number | undefined {
  if (name === 'eval' || name === 'eval_ro') return flagsInSource(script);
  if (name === 'evalsha' || name === 'evalsha_ro') return cache.find(script)?.flags;
  return name === 'fcall' || name === 'fcall_ro' ? libraries.findFunction(script.toString())?.flags : undefined;
}

/** A bad shebang is the command's to report. */
function flagsInSource(source: Bytes): number | undefined {
  try {
    return readScriptHeader(source, (engine) => engine === 'lua').flags;
  } catch (thrown) {
    if (thrown instanceof ReplyError) return undefined;
    throw thrown;
  }
}
