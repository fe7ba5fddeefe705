import type { Bytes } from '../../../core/bytes/bytes.ts';
import type { Log } from '../../../core/config/log-level.ts';
import type { Settings } from '../../../core/config/settings.ts';
import { type Reply, ReplyError } from '../../../core/resp/reply.ts';
import type { CompiledLibrary, CompiledScript, EngineMemory, LoadWatch, ScriptEngine } from '../script-engine.ts';
import type { ScriptRun } from '../script-run.ts';
import { failedToRun } from './failures.ts';
import type { Interpreter } from './interpreter.ts';
import { Rand48 } from './random.ts';
import type { Registration } from './register-function.ts';
import { Supervisor } from './supervisor.ts';

/** Lua 5.1. It loads nothing until there is something to compile. */
export class LuaEngine implements ScriptEngine {
  readonly name = 'LUA';
  private readonly random = new Rand48();
  private readonly scripts: Supervisor;
  private readonly libraries: Supervisor;

  constructor(settings: Readonly<Settings>, log: Log) {
    const parts = { settings, log, random: this.random };
    this.scripts = new Supervisor('eval', parts);
    this.libraries = new Supervisor('functions', parts);
  }

  memory(): EngineMemory {
    return { scripts: this.scripts.usedBytes, libraries: this.libraries.usedBytes };
  }

  reset(): void {
    Object.assign(this.random, new Rand48());
  }

  compileScript(source: Bytes): CompiledScript {
    const resident = this.scripts.admit<number>(
      (interpreter) => interpreter.compileScript(source),
      (interpreter, code) => interpreter.release(code),
      (cause) => new ReplyError(`ERR Error compiling script (new function): ${cause}`),
    );
    return {
      call: (run) =>
        resident.use(
          (interpreter, code) => interpreter.call(code, run),
          (cause) => failedToRun(run.name, cause),
        ),
      free: resident.free,
    };
  }

  compileLibrary(source: Bytes, watch: () => LoadWatch): CompiledLibrary {
    const describe = (cause: string): ReplyError => new ReplyError(`ERR Error registering functions: ERR ${cause}`);
    const resident = this.libraries.admit<Map<string, Registration>>(
      (interpreter) => interpreter.loadLibrary(source, watch()),
      (interpreter, registered) => {
        for (const { callback } of registered.values()) interpreter.release(callback);
      },
      describe,
    );
    return {
      functions: resident.use((_, registered) => [...registered.values()], describe),
      call: (name, run) =>
        resident.use(
          (interpreter, registered) => callRegistered(interpreter, registered.get(name), run),
          (cause) => failedToRun(run.name, cause),
        ),
      free: resident.free,
    };
  }
}

function callRegistered(interpreter: Interpreter, found: Registration | undefined, run: ScriptRun): Reply {
  if (found === undefined) return failedToRun(run.name, 'its library did not register it again after a restart');
  return interpreter.call(found.callback, run);
}
