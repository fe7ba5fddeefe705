import { flagNamed } from '../../../../core/engine/execution/script-flags.ts';
import { BAD_NAME, type FunctionInfo, isValidName } from '../../scripting-engine.ts';
import { LuaType } from '../vm/c-api.ts';
import type { Lua, RegistryRef } from '../vm/lua.ts';
import { raiseError } from './errors.ts';

export interface RegisteredFunction extends FunctionInfo {
  readonly callback: RegistryRef;
}

interface Arguments {
  name?: string;
  description?: string;
  flags: number;
  /** A stack index. */
  callback?: number;
}

/** Implements `redis.register_function`. `registered` is undefined unless a library is loading. */
export function registerFunction(lua: Lua, registered: Map<string, RegisteredFunction> | undefined): number {
  if (registered === undefined) raiseError(lua, 'redis.register_function can only be called on FUNCTION LOAD command');
  if (lua.top < 1 || lua.top > 2) raiseError(lua, 'wrong number of arguments to redis.register_function');
  const { name, description, flags, callback } = lua.top === 1 ? readNamed(lua) : readPositional(lua);
  if (name === undefined) raiseError(lua, 'redis.register_function must get a function name argument');
  if (callback === undefined) raiseError(lua, 'redis.register_function must get a callback argument');
  if (!isValidName(name)) raiseError(lua, BAD_NAME);
  if (registered.has(name)) raiseError(lua, 'Function already exists in the library');
  lua.pushCopy(callback);
  registered.set(name, { name, description, flags, callback: lua.keep() });
  return 0;
}

function readPositional(lua: Lua): Arguments {
  const name = lua.toText(1) ?? raiseError(lua, 'first argument to redis.register_function must be a string');
  if (lua.type(2) !== LuaType.Function)
    raiseError(lua, 'second argument to redis.register_function must be a function');
  return { name, flags: 0, callback: 2 };
}

function readNamed(lua: Lua): Arguments {
  if (lua.type(1) !== LuaType.Table) {
    raiseError(
      lua,
      'calling redis.register_function with a single argument is only applicable to Lua table (representing named arguments).',
    );
  }
  const found: Arguments = { flags: 0 };
  // Reserve stack slot 2 for the callback.
  lua.setTop(2);
  for (lua.pushNil(); lua.next(1); lua.pop()) {
    const key =
      lua.toText(-2) ?? raiseError(lua, 'named argument key given to redis.register_function is not a string');
    readArgument(lua, key.toLowerCase(), found);
  }
  return found;
}

function readArgument(lua: Lua, key: string, found: Arguments): void {
  const refuse = (type: string): never =>
    raiseError(lua, `${key} argument given to redis.register_function must be a ${type}`);
  switch (key) {
    case 'function_name':
      found.name = lua.toText(-1) ?? refuse('string');
      break;
    case 'description':
      found.description = lua.toText(-1) ?? refuse('string');
      break;
    case 'callback':
      if (lua.type(-1) !== LuaType.Function) refuse('function');
      lua.pushCopy(-1);
      lua.replace(2);
      found.callback = 2;
      break;
    case 'flags':
      found.flags = readFlags(lua);
      break;
    default:
      raiseError(lua, 'unknown argument given to redis.register_function');
  }
}

function readFlags(lua: Lua): number {
  if (lua.type(-1) !== LuaType.Table) {
    raiseError(lua, 'flags argument to redis.register_function must be a table representing function flags');
  }
  let flags = 0;
  for (let position = 1; ; position++) {
    lua.getItem(-1, position);
    if (lua.type(-1) === LuaType.Nil) break;
    flags |= flagNamed(lua.toText(-1)?.toLowerCase() ?? '') ?? raiseError(lua, 'unknown flag given');
    lua.pop();
  }
  lua.pop();
  return flags;
}
