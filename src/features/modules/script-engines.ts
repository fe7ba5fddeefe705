import { type Argv, type Bytes, textToBinary } from '../../core/bytes/bytes.ts';
import { flagNamed } from '../../core/engine/execution/script-flags.ts';
import { type Reply, ReplyError } from '../../core/resp/reply.ts';
import { inspect } from '../../core/text/inspect.ts';
import type { ScriptRun } from '../scripting/script-run.ts';
import {
  type CompiledLibrary,
  type EngineMemory,
  type FunctionInfo,
  isValidName,
  type LoadTimeout,
  type ScriptingEngine,
} from '../scripting/scripting-engine.ts';
import type { Binary, FunctionRun, ScriptEngine, ScriptFunction } from './api/index.ts';
import type { ModuleEntryPoint } from './calls/call-stack.ts';
import { directClient } from './calls/redis.ts';
import { ANY, toReply } from './calls/replies.ts';
import { finished, requireSyncFunction } from './checks.ts';
import { callError } from './errors.ts';
import type { LoadedModule } from './loading/loaded-module.ts';
import type { ModuleParts } from './parts.ts';

const BAD_FUNCTION_NAME = new ReplyError(
  'ERR Function names can only contain letters, numbers, or underscores(_) and must be at least one character long',
);

export function addScriptEngine(module: LoadedModule, parts: ModuleParts, given: ScriptEngine): void {
  if (parts.scripting === undefined) throw new Error('This server has no scripting, so it takes no script engine');
  const { engines, libraries } = parts.scripting;
  const { effects } = parts.engine;
  const engine = new ModuleEngine(module, given);
  module.register(() => {
    engines.add(engine);
    return () => {
      for (const { name } of libraries.all.filter((library) => library.engine === engine)) {
        libraries.delete(name);
        // At shutdown the deletion is not propagated, so that the libraries stay in the AOF.
        if (parts.shutdown.hasHalted) continue;
        effects.dirty++;
        effects.propagate(undefined, ['FUNCTION', 'DELETE', name]);
      }
      engines.remove(engine);
    };
  });
}

/** Adapts a module's `ScriptEngine` to the interface that the scripting feature uses. */
class ModuleEngine implements ScriptingEngine {
  readonly name: string;
  private readonly module: LoadedModule;
  private readonly given: ScriptEngine;

  constructor(module: LoadedModule, given: ScriptEngine) {
    if (typeof given?.name !== 'string' || !isValidName(given.name)) {
      throw new TypeError(`an engine's name must be letters, digits or '_', not ${inspect(given?.name)}`);
    }
    requireSyncFunction("an engine's compile", given.compile);
    this.name = given.name;
    this.module = module;
    this.given = given;
  }

  /** A module's compiled code is on the JavaScript heap, where it cannot be measured. */
  memory(): EngineMemory {
    return { scripts: 0, libraries: 0 };
  }

  compileLibrary(source: Bytes, startTimeout: () => LoadTimeout): CompiledLibrary {
    const timeout = startTimeout();
    return this.module.runForReply({ place: `the engine '${this.name}'`, allowedFlags: undefined }, () => {
      const compiled = finished(
        this.given.compile(source.toBuffer().toString('utf8'), () => stopFor(timeout.checkpoint())),
      );
      if (!Array.isArray(compiled))
        throw new TypeError(`compile must return an array of functions, not ${inspect(compiled)}`);
      const byName = new Map<string, ScriptFunction>(compiled.map((one) => [one.name, one]));
      return {
        functions: compiled.map(infoOf),
        call: (name, run) => this.call(byName.get(name), run),
        free: () => byName.clear(),
      };
    });
  }

  private call(found: ScriptFunction | undefined, run: ScriptRun): Reply {
    // The function may not use contexts. It must go through `run`, which applies the caller's permissions and the
    // function's flags.
    const entryPoint: ModuleEntryPoint = { place: `the function '${run.name}'`, allowedFlags: undefined };
    const { callStack } = this.module;
    const requireRunning = (): void => {
      if (callStack.current !== entryPoint)
        throw new Error('A run can be used only by its function, until that returns');
    };
    const send = (argv: Argv): Reply => {
      requireRunning();
      return run.call(argv);
    };
    const checkpoint = (): void => {
      requireRunning();
      stopFor(run.checkpoint());
    };
    const given: FunctionRun = {
      keys: copied(run.keys),
      args: copied(run.args),
      redis: directClient(send),
      checkpoint,
    };
    run.protocol = 3;
    const reply = this.module.runForReply(entryPoint, () => toReply(finished(found?.call(given)), ANY));
    // A function that was killed fails even if it has caught the exception.
    if (run.stopReason !== undefined) throw new ReplyError(`ERR ${run.stopReason}`);
    if (reply instanceof ReplyError) throw reply;
    return reply;
  }
}

function infoOf({ name, description, flags = [], call }: ScriptFunction): FunctionInfo {
  if (typeof name !== 'string' || !isValidName(name)) throw BAD_FUNCTION_NAME;
  requireSyncFunction("a function's call", call);
  let bits = 0;
  for (const flag of flags) {
    const bit = flagNamed(flag);
    if (bit === undefined) throw new ReplyError(textToBinary(`ERR unknown flag given: ${flag}`));
    bits |= bit;
  }
  return { name, description: description === undefined ? undefined : textToBinary(description), flags: bits };
}

function copied(words: Argv): Binary[] {
  return words.map((word) => word.copy().buffer);
}

function stopFor(reason: string | undefined): void {
  if (reason !== undefined) throw callError(new ReplyError(`ERR ${reason}`));
}
