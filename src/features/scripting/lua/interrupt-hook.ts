import { type LuaLibrary, overrides } from './library.ts';
import { raiseError } from './redis/errors.ts';
import { LuaType, type Pointer, upvalue } from './vm/c-api.ts';
import type { Lua } from './vm/lua.ts';

const COUNT_MASK = 1 << 3;
const INSTRUCTIONS_PER_CHECK = 10_000;
/** Each nested `pcall` or coroutine catches the error once, and they nest no deeper than 200. */
const MAX_RAISES = 1000;

export interface Interruptible {
  /** Called now and then while code runs. A text is the reason to stop. */
  checkpoint(): string | undefined;
}

/** Stops running code when its task says so, even if that code catches errors. */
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

  /** Lua turns hooks off in an error handler that a hook set off, so a script's own must not run for a stop. */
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

  /** Calls as `Lua.tryCall` does. */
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
    // No Lua code can catch a JavaScript exception. It costs the interpreter, so it is the last resort.
    if (++this.raises > MAX_RAISES) throw new Error(reason);
    this.checkEvery(this.lua, 1);
    raiseError(thread, reason);
  }

  private checkEvery(thread: Lua, instructions: number): void {
    thread.api.lua_sethook(thread.state, this.hook, COUNT_MASK, instructions);
  }
}
