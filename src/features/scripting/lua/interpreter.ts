import { Buffer } from '../../../core/bytes/buffer.ts';
import type { Bytes } from '../../../core/bytes/bytes.ts';
import { withWords } from '../../../core/bytes/word-buffer.ts';
import type { Log } from '../../../core/config/log-level.ts';
import type { Settings } from '../../../core/config/settings.ts';
import type { Platform } from '../../../core/platform/platform.ts';
import { type Reply, ReplyError } from '../../../core/resp/reply.ts';
import type { ScriptRun } from '../script-run.ts';
import { PCALL_WITH_STRING_ERRORS, ScriptErrorHandler } from './error-handler.ts';
import { InterruptHook, type Interruptible } from './interrupt-hook.ts';
import { type Rand48, randomLibrary } from './random.ts';
import { keepText, pushWords, replaceWords } from './redis/arguments.ts';
import { raiseError, readError, untilNul } from './redis/errors.ts';
import { EVAL_ONLY_API, nameApi, pushCommonApi, pushRunApi } from './redis/redis-api.ts';
import { type RegisteredFunction, registerFunction } from './redis/register-function.ts';
import { ScriptResultReader } from './redis/result-reader.ts';
import { Sandbox } from './sandbox.ts';
import { GLOBALS, LuaType } from './vm/c-api.ts';
import { Lua, type RegistryRef } from './vm/lua.ts';
import { LuaWasm } from './vm/lua-wasm.ts';

const Collector = { Collect: 2, Kilobytes: 3, RemainingBytes: 4, Step: 5 } as const;
/** Compiling produces much garbage, and Lua's collector would not start by itself until memory use had doubled. */
const KILOBYTES_COLLECTED_PER_COMPILE = 4;
const RESULT_BUFFER_BYTES = 16 * 1024;

export interface InterpreterParts {
  readonly settings: Readonly<Settings>;
  readonly log: Log;
  readonly random: Rand48;
  readonly platform: Platform;
}

/**
 * EVAL scripts and functions have separate interpreters, so that flushing or breaking one does not affect the other.
 */
export type InterpreterKind = 'eval' | 'functions';

/**
 * One Lua state with the Redis API. Its methods return Lua's errors. If a method throws, the state is broken and must
 * not be used again. The Lua stack is empty between calls.
 */
export class LuaInterpreter {
  private readonly lua: Lua;
  private readonly settings: Readonly<Settings>;
  private readonly kind: InterpreterKind;
  private readonly sandbox: Sandbox;
  private readonly interrupts: InterruptHook;
  private readonly errorHandler: ScriptErrorHandler;
  /** The only globals that a library's top-level code can see during FUNCTION LOAD. */
  private readonly loadingGlobals: RegistryRef;
  private readonly keysName: RegistryRef;
  private readonly argumentsName: RegistryRef;
  private readonly resultBuffer = withWords(Buffer.allocUnsafeSlow(RESULT_BUFFER_BYTES));
  private run: ScriptRun | undefined = undefined;
  private registered: Map<string, RegisteredFunction> | undefined = undefined;

  constructor(kind: InterpreterKind, { settings, log, random, platform }: InterpreterParts) {
    const wasm = new LuaWasm(platform.readWasm('lua'), () => settings['script-memory-limit']);
    const lua = new Lua(wasm, wasm.api.luaL_newstate());
    // Lua's default panic handler would print to standard error.
    wasm.api.lua_atpanic(lua.state, 0);
    lua.assertLayout();
    this.lua = lua;
    this.settings = settings;
    this.kind = kind;
    this.interrupts = new InterruptHook(lua);
    this.errorHandler = new ScriptErrorHandler(lua);
    this.sandbox = new Sandbox(lua, platform.timers, [
      randomLibrary(random),
      PCALL_WITH_STRING_ERRORS,
      this.interrupts.library,
      this.errorHandler.library,
      () => this.openRunApi(log, platform),
    ]);
    this.loadingGlobals = this.createLoadingGlobals(log);
    this.keysName = keepText(lua, 'KEYS');
    this.argumentsName = keepText(lua, 'ARGV');
    if (lua.top !== 0) throw new Error('setting up the interpreter left values on the Lua stack');
  }

  get usedBytes(): number {
    const { api, state } = this.lua;
    return api.lua_gc(state, Collector.Kilobytes, 0) * 1024 + api.lua_gc(state, Collector.RemainingBytes, 0);
  }

  get hasHitMemoryLimit(): boolean {
    return this.lua.wasm.hasHitLimit;
  }

  /**
   * Collects garbage after a script has run out of memory. Lua 5.1 does not collect when an allocation fails, so the
   * next script would fail too.
   */
  recoverMemory(): void {
    this.lua.wasm.hasHitLimit = false;
    this.lua.api.lua_gc(this.lua.state, Collector.Collect, 0);
  }

  compileScript(source: Bytes): RegistryRef | ReplyError {
    return this.load(source, '@user_script', 'Error compiling script (new function)') ?? this.lua.keep();
  }

  /** Runs a library's code, and returns the functions that it registered. */
  loadLibrary(source: Bytes, task: Interruptible): Map<string, RegisteredFunction> | ReplyError {
    const { lua, sandbox } = this;
    const refusal = this.load(source, '@user_function', 'Error compiling function');
    if (refusal !== undefined) return refusal;
    const registered = new Map<string, RegisteredFunction>();
    this.registered = registered;
    sandbox.switchGlobals(this.loadingGlobals);
    const succeeded = this.interrupts.call(task, 0, 0, 0);
    sandbox.switchGlobals(sandbox.globals);
    this.registered = undefined;
    if (succeeded) return registered;

    const cause = lua.type(-1) === LuaType.Table ? readError(lua).text : `ERR ${lua.toText(-1) ?? 'unknown error'}`;
    lua.setTop(0);
    for (const { callback } of registered.values()) lua.release(callback);
    return new ReplyError(`ERR Error registering functions: ${untilNul(cause)}`);
  }

  /** Runs a script or function. `Bytes` in the reply are valid only until the next call. */
  call(code: RegistryRef, run: ScriptRun): Reply {
    const { lua } = this;
    this.errorHandler.pushHandler();
    lua.pushKept(code);
    const argumentCount = this.passArguments(run);
    this.run = run;
    const succeeded = this.interrupts.call(run, argumentCount, 1, 1);
    this.run = undefined;
    const reply = succeeded ? this.readResult(run) : this.errorHandler.read(run.name);
    lua.setTop(0);
    return reply;
  }

  release(code: RegistryRef): void {
    this.lua.release(code);
  }

  private load(source: Bytes, chunkName: string, complaint: string): ReplyError | undefined {
    const { lua } = this;
    this.sandbox.restoreEnvironment();
    lua.api.lua_gc(lua.state, Collector.Step, KILOBYTES_COLLECTED_PER_COMPILE);
    if (lua.load(source, chunkName)) return undefined;
    const error = new ReplyError(`ERR ${complaint}: ${lua.toText(-1)}`);
    lua.pop();
    return error;
  }

  /**
   * Passes keys and arguments: to a function as parameters, to a script as KEYS and ARGV. Returns the number of
   * parameters pushed.
   */
  private passArguments({ keys, args }: ScriptRun): number {
    const { lua } = this;
    if (this.kind === 'functions') {
      pushWords(lua, keys);
      pushWords(lua, args);
      return 2;
    }
    lua.pushKept(this.sandbox.globals);
    replaceWords(lua, this.keysName, keys);
    replaceWords(lua, this.argumentsName, args);
    lua.pop();
    return 0;
  }

  private readResult(run: ScriptRun): Reply {
    const reader = new ScriptResultReader(this.lua, run, this.settings['script-memory-limit'], this.resultBuffer);
    const reply = reader.read();
    if (!(reply instanceof ReplyError)) run.countNestedErrors(reader.errors);
    return reply;
  }

  private openRunApi(log: Log, platform: Platform): void {
    const { lua } = this;
    pushRunApi(
      lua,
      log,
      platform,
      (lua) => this.run ?? raiseError(lua, 'This call is only allowed while a script runs'),
    );
    if (this.kind === 'eval') lua.setFunctions(EVAL_ONLY_API);
    nameApi(lua, GLOBALS);
  }

  private createLoadingGlobals(log: Log): RegistryRef {
    const { lua, sandbox } = this;
    lua.pushTable();
    pushCommonApi(lua, log);
    lua.setFunctions({ register_function: (lua) => registerFunction(lua, this.registered) });
    lua.pushCopy(-1);
    sandbox.protectStrictly();
    nameApi(lua, 1);
    return sandbox.protectStrictly();
  }
}
