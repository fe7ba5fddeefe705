import { CountedError } from '../../../../core/engine/execution/caller.ts';
import { ReplyError } from '../../../../core/resp/reply.ts';
import { LuaType } from '../vm/c-api.ts';
import type { Lua } from '../vm/lua.ts';

const IS_COUNTED = 'ignore_error_stats_update';

/** Pushes `{ err = text }`. The text gets the code ERR if it is a single word. */
export function pushError(lua: Lua, text: string): void {
  const whole = untilNul(text);
  const space = whole.indexOf(' ');
  const message = whole.slice(space + 1);
  lua.pushTable(0, 2);
  lua.pushText(`${space < 0 ? 'ERR' : whole.slice(0, space)} ${trimLineEnds(message)}`);
  lua.setField(-2, 'err');
}

/** Pushes a command's error, marked so that the statistics do not count it again if the script returns or raises it. */
export function pushCommandError(lua: Lua, error: ReplyError): void {
  pushError(lua, error.text.replace(/[\r\n]/g, ' '));
  lua.pushBoolean(true);
  lua.setField(-2, IS_COUNTED);
}

export function raiseError(lua: Lua, message: string): never {
  pushError(lua, `ERR ${message}`);
  return lua.raise();
}

/** Converts the error table on top of the stack to a reply. */
export function readError(lua: Lua, suffix = ''): ReplyError {
  lua.getField(-1, 'err');
  const text = trimLineEnds(untilNul(lua.toText(-1) ?? 'ERR unknown error') + suffix);
  const isCounted = lua.getField(-2, IS_COUNTED) === LuaType.Boolean && lua.toBoolean(-1);
  lua.pop(2);
  return isCounted ? new CountedError(text) : new ReplyError(text);
}

/** Cuts the text at its first NUL, because Redis handles these texts as C strings. */
export function untilNul(text: string): string {
  const nul = text.indexOf('\0');
  return nul < 0 ? text : text.slice(0, nul);
}

function trimLineEnds(text: string): string {
  const isLineEnd = (index: number): boolean => text[index] === '\r' || text[index] === '\n';
  let [start, end] = [0, text.length];
  while (isLineEnd(start)) start++;
  while (end > start && isLineEnd(end - 1)) end--;
  return text.slice(start, end);
}
