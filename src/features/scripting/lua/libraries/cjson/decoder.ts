import type { Bytes } from '../../../../../core/bytes/bytes.ts';
import type { Lua } from '../../vm/lua.ts';
import { JsonLexer, type JsonToken } from './lexer.ts';
import { readSetting, SETTINGS } from './settings.ts';

/** Marks an object in `open`, where an array has its length. */
const OBJECT = -1;

/** Reads JSON onto the stack. It does not recurse, so any depth that a script allows is safe. */
export class JsonDecoder {
  private readonly lua: Lua;
  private readonly lexer: JsonLexer;
  /** For each unfinished table, how many items it has so far. */
  private readonly open: number[] = [];

  /** The text must be a whole Lua string on the stack. */
  constructor(lua: Lua, text: Bytes) {
    if (text.length >= 2 && (text.at(0) === 0 || text.at(1) === 0)) {
      lua.fail('JSON parser does not support UTF-16 or UTF-32');
    }
    this.lua = lua;
    this.lexer = new JsonLexer(lua, text);
  }

  decode(): void {
    const { lexer } = this;
    let token: JsonToken | undefined = lexer.next();
    while (token !== undefined) token = this.beginValue(token) ?? this.finishValue();
    const last = lexer.next();
    if (last !== 'T_END') lexer.refuse('the end', last);
  }

  /** If the token opens a table that is not empty, returns the token that starts its first value. */
  private beginValue(token: JsonToken): JsonToken | undefined {
    if (token === 'T_STRING' || token === 'T_NUMBER' || token === 'T_BOOLEAN' || token === 'T_NULL') return undefined;
    const { lua, lexer, open } = this;
    const isArray = token === 'T_ARR_BEGIN';
    if (!isArray && token !== 'T_OBJ_BEGIN') lexer.refuse('value', token);
    if (open.length >= readSetting(lua, SETTINGS.decodeDepth) || !lua.reserve(isArray ? 2 : 3)) {
      lua.fail(`Found too many nested data structures (${open.length + 1}) at character ${lexer.column}`);
    }
    lua.pushTable();
    const first = lexer.next();
    if (first === (isArray ? 'T_ARR_END' : 'T_OBJ_END')) return undefined;
    open.push(isArray ? 0 : OBJECT);
    return isArray ? first : this.passKey(first);
  }

  /** Stores the value on top, and each table that ends after it. Returns the token that starts the next value. */
  private finishValue(): JsonToken | undefined {
    const { lua, lexer, open } = this;
    for (; open.length > 0; open.pop()) {
      const isArray = open[open.length - 1] !== OBJECT;
      if (isArray) lua.setItem(-2, ++open[open.length - 1]);
      else lua.rawSet(-3);
      const token = lexer.next();
      if (token === 'T_COMMA') return isArray ? lexer.next() : this.passKey(lexer.next());
      if (isArray && token !== 'T_ARR_END') lexer.refuse('comma or array end', token);
      if (!isArray && token !== 'T_OBJ_END') lexer.refuse('comma or object end', token);
    }
    return undefined;
  }

  private passKey(key: JsonToken): JsonToken {
    const { lexer } = this;
    if (key !== 'T_STRING') lexer.refuse('object key string', key);
    const colon = lexer.next();
    if (colon !== 'T_COLON') lexer.refuse('colon', colon);
    return lexer.next();
  }
}
