import { CommandFlag } from '../engine/command-info.ts';
import type { Memory } from '../memory/memory.ts';
import { OUT_OF_MEMORY } from '../memory/memory-gate.ts';
import { ReplyError } from '../resp/reply.ts';
import { ScriptFlag } from './flags.ts';
import { flagsOfRequest } from './request-flags.ts';
import type { ScriptGate } from './script-gates.ts';
import type { Scripting } from './scripting.ts';

const SCRIPT_OUT_OF_MEMORY = new ReplyError(
  "OOM allow-oom flag is not set on the script, can not run it when used memory > 'maxmemory'",
);

/** Counts what scripts take, and holds them to `maxmemory`. */
export function limitScriptMemory(scripting: Scripting, { ledger, gate }: Memory): void {
  const { cache, libraries, engines, runner } = scripting;
  ledger.add('lua.caches', () => cache.sourceBytes);
  ledger.addSampled('functions.caches', () => libraries.all.reduce((sum, { source }) => sum + source.length, 0));
  ledger.addSampled('other', () =>
    engines.all.map((engine) => engine.memory()).reduce((sum, { scripts, libraries }) => sum + scripts + libraries, 0),
  );
  gate.flagsOf = (command, argv) => flagsOfRequest(scripting, command, argv);

  const scriptGate: ScriptGate = {
    refuseScript({ flags }) {
      const isExempt = (flags & (ScriptFlag.Undeclared | ScriptFlag.AllowOom | ScriptFlag.NoWrites)) !== 0;
      return gate.wasFull && !isExempt ? SCRIPT_OUT_OF_MEMORY : undefined;
    },
    refuseCommand({ flags, hasWritten }, command) {
      if (!gate.wasFull || hasWritten || (flags & ScriptFlag.AllowOom) !== 0) return undefined;
      return command.has(CommandFlag.Denyoom) ? OUT_OF_MEMORY : undefined;
    },
  };
  runner.gates.set('memory', scriptGate);
}
