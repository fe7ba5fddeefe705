import { type LuaLibrary, overrides } from './library.ts';
import { raiseError } from './redis/errors.ts';
import { LuaType, type Pointer, upvalue } from './vm/c-api.ts';
import type { Lua } from './vm/lua.ts';

// How Lua code is stopped. Lua's count hook runs every `INSTRUCTIONS_PER_CHECK` instructions and asks the running task
// whether to stop. If so, the hook raises a Lua error.
//
// A script can catch that error with `pcall` or a coroutine. So from then on the hook runs after every instruction and
// raises again, until the error has left the outermost call. If that takes more than `MAX_RAISES` tries, the hook
// throws a JavaScript exception, which destroys the interpreter.
//
// The hook does not run inside a C function, so a single slow call, such as a pattern match, cannot be interrupted.

const COUNT_MASK = 1 << 3;
const INSTRUCTIONS_PER_CHECK = 10_000;
/**
 * Enough to get through every nested `pcall` and coroutine: each catches the error once, and they nest at most 200
 * deep.
 */
const MAX_RAISES = 1000;

export interface Interruptible {
  /** Called regularly while Lua code runs. If it returns a string, the code is stopped with that error. */
  checkpoint(): string | undefined;
}

/** Stops running Lua code when its task says so, even if the code catches errors. */
export class InterruptHook {
  private readonly lua: Lua;
  private readonly hook: Pointer;
  private task: Interruptible | undefined = undefined;
  private raises = 0;

  constructor(lua: Lua) {
    this.lua = lua;
    this.hook = lua.wasm.addHook((state) => this.check(lua.thread(state)));
    // Coroutines inherit the hook.
    this.checkEvery(lua, INSTRUCTIONS_PER_CHECK);
  }

  /**
   * Overrides `xpcall` to skip the script's error handler while the script is being stopped. Lua disables hooks in the
   * handler of an error that a hook has raised, so that handler could loop forever.
   */
  readonly library: LuaLibrary = (lua) => {
    const handleUnlessStopping = lua.define((lua) => {
      if (this.raises > 0) return 1;
      lua.pushCopy(upvalue(1));
      lua.insert(1);
      lua.call(lua.top - 1, 1);
      return 1;
    });
    overrides('_G', {
      xpcall(lua, original) {
        if (lua.type(2) === LuaType.Function) {
          lua.setTop(2);
          lua.pushClosure(handleUnlessStopping, 1);
        }
        return original(lua);
      },
    })(lua);
  };

  /** Like `Lua.tryCall`, but `task` can interrupt the call. */
  call(task: Interruptible, args: number, results: number, handler: number): boolean {
    this.task = task;
    const succeeded = this.lua.tryCall(args, results, handler);
    this.task = undefined;
    if (this.raises > 0) this.checkEvery(this.lua, INSTRUCTIONS_PER_CHECK);
    this.raises = 0;
    return succeeded;
  }

  private check(thread: Lua): void {
    const reason = this.task?.checkpoint();
    this.checkEvery(thread, reason === undefined ? INSTRUCTIONS_PER_CHECK : 1);
    if (reason === undefined) return;
    // Lua code cannot catch a JavaScript exception. It breaks the interpreter, so it is the last resort.
    if (++this.raises > MAX_RAISES) throw new Error(reason);
    this.checkEvery(this.lua, 1);
    raiseError(thread, reason);
  }

  private checkEvery(thread: Lua, instructions: number): void {
    thread.api.lua_sethook(thread.state, this.hook, COUNT_MASK, instructions);
  }
}
