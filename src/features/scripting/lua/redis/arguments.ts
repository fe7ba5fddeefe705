import type { Argv } from '../../../../core/bytes/bytes.ts';
import { LuaType } from '../vm/c-api.ts';
import type { Lua, RegistryRef } from '../vm/lua.ts';

export function keepText(lua: Lua, text: string): RegistryRef {
  lua.pushText(text);
  return lua.keep();
}

export function pushWords(lua: Lua, words: Argv): void {
  lua.pushTable(words.length);
  for (let index = 0; index < words.length; index++) {
    lua.pushBytes(words[index]);
    lua.setItem(-2, index + 1);
  }
}

/**
 * Sets a field of the table on top, such as KEYS, to a new list. Strings that equal those of the previous list are
 * reused: scripts often get the same words again, and comparing is faster than interning.
 */
export function replaceWords(lua: Lua, name: RegistryRef, words: Argv): void {
  lua.pushKept(name);
  lua.pushCopy(-1);
  lua.rawGet(-3);
  if (lua.type(-1) === LuaType.Table) pushWordsLike(lua, words);
  else pushWords(lua, words);
  lua.replace(-2);
  lua.rawSet(-3);
}

function pushWordsLike(lua: Lua, words: Argv): void {
  lua.pushTable(words.length);
  for (let index = 0; index < words.length; index++) {
    lua.getItem(-2, index + 1);
    if (lua.type(-1) !== LuaType.String || !words[index].equals(lua.checkBytes(-1))) {
      lua.pop();
      lua.pushBytes(words[index]);
    }
    lua.setItem(-2, index + 1);
  }
}
