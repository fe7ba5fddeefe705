import type { Bytes } from '../../../core/bytes/bytes.ts';
import type { Log } from '../../../core/config/log-level.ts';
import type { Settings } from '../../../core/config/settings.ts';
import type { Platform } from '../../../core/platform/platform.ts';
import { type Reply, ReplyError } from '../../../core/resp/reply.ts';
import type { ScriptRun } from '../script-run.ts';
import type {
  CompiledLibrary,
  CompiledScript,
  EngineMemory,
  LoadTimeout,
  ScriptingEngine,
} from '../scripting-engine.ts';
import { failedToRun } from './error-handler.ts';
import type { LuaInterpreter } from './interpreter.ts';
import { InterpreterManager } from './interpreter-manager.ts';
import { Rand48 } from './random.ts';
import type { RegisteredFunction } from './redis/register-function.ts';

/** The Lua 5.1 engine. It creates an interpreter only when there is code to compile. */
export class LuaEngine implements Omit<ScriptingEngine, 'name'> {
  private readonly random = new Rand48();
  private readonly scripts: InterpreterManager;
  private readonly libraries: InterpreterManager;

  constructor(settings: Readonly<Settings>, log: Log, platform: Platform) {
    const parts = { platform, settings, log, random: this.random };
    this.scripts = new InterpreterManager('eval', parts);
    this.libraries = new InterpreterManager('functions', parts);
  }

  memory(): EngineMemory {
    return { scripts: this.scripts.usedBytes, libraries: this.libraries.usedBytes };
  }

  reset(): void {
    Object.assign(this.random, new Rand48());
  }

  compileScript(source: Bytes): CompiledScript {
    const compiled = this.scripts.compile<number>(
      (interpreter) => interpreter.compileScript(source),
      (interpreter, code) => interpreter.release(code),
      (cause) => new ReplyError(`ERR Error compiling script (new function): ${cause}`),
    );
    return {
      call: (run) =>
        compiled.use(
          (interpreter, code) => interpreter.call(code, run),
          (cause) => failedToRun(run.name, cause),
        ),
      free: compiled.free,
    };
  }

  compileLibrary(source: Bytes, startTimeout: () => LoadTimeout): CompiledLibrary {
    const describe = (cause: string): ReplyError => new ReplyError(`ERR Error registering functions: ERR ${cause}`);
    const compiled = this.libraries.compile<Map<string, RegisteredFunction>>(
      (interpreter) => interpreter.loadLibrary(source, startTimeout()),
      (interpreter, registered) => {
        for (const { callback } of registered.values()) interpreter.release(callback);
      },
      describe,
    );
    return {
      functions: compiled.use((_, registered) => [...registered.values()], describe),
      call: (name, run) =>
        compiled.use(
          (interpreter, registered) => callRegistered(interpreter, registered.get(name), run),
          (cause) => failedToRun(run.name, cause),
        ),
      free: compiled.free,
    };
  }
}

function callRegistered(interpreter: LuaInterpreter, found: RegisteredFunction | undefined, run: ScriptRun): Reply {
  if (found === undefined) return failedToRun(run.name, 'its library did not register it again after a restart');
  return interpreter.call(found.callback, run);
}
