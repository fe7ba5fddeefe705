import { untilNul } from '../../redis/errors.ts';
import { LuaType, upvalue } from '../../vm/c-api.ts';
import type { HostFunction, Lua } from '../../vm/lua.ts';
import { INT_MAX, isAbsent, toInt } from '../integers.ts';
import { LUA_PRECISION } from '../number-text.ts';
import { pushUserdata } from '../userdata.ts';

/** An integer from `least` to `most`, or the position of one of the `choices`. */
type CjsonSetting = { readonly slot: number; readonly initial: number } & (
  | { readonly least: number; readonly most: number }
  | { readonly choices: readonly string[] }
);

export const Choice = { Off: 0, On: 1, Null: 2 } as const;
const SWITCH = ['off', 'on'];

export const SETTINGS = {
  sparseAsObject: { slot: 0, initial: Choice.Off, choices: SWITCH },
  sparseRatio: { slot: 1, initial: 2, least: 0, most: INT_MAX },
  sparseSafeLength: { slot: 2, initial: 10, least: 0, most: INT_MAX },
  encodeDepth: { slot: 3, initial: 1000, least: 1, most: INT_MAX },
  decodeDepth: { slot: 4, initial: 1000, least: 1, most: INT_MAX },
  precision: { slot: 5, initial: LUA_PRECISION, least: 1, most: LUA_PRECISION },
  /** This setting is stored but has no effect, because no buffer is kept between calls. */
  keepBuffer: { slot: 6, initial: Choice.On, choices: SWITCH },
  encodeInvalidNumbers: { slot: 7, initial: Choice.Off, choices: [...SWITCH, 'null'] },
  decodeInvalidNumbers: { slot: 8, initial: Choice.On, choices: SWITCH },
} as const satisfies Record<string, CjsonSetting>;

/** Pushes the initial settings. They live in a userdata that the functions of one `cjson` share as their upvalue. */
export function pushSettings(lua: Lua): void {
  const all = Object.values(SETTINGS);
  const block = pushUserdata(lua, all.length * Int32Array.BYTES_PER_ELEMENT);
  for (const { slot, initial } of all) lua.wasm.words[(block >> 2) + slot] = initial;
}

/** A setting of the `cjson` whose function is running. */
export function readSetting(lua: Lua, setting: CjsonSetting): number {
  return lua.wasm.words[wordOf(lua, setting)];
}

/** A function that changes a setting for each argument that is not nil, and returns them all. */
export function configuring(...settings: CjsonSetting[]): HostFunction {
  return (lua) => {
    if (lua.top > settings.length) lua.failArgument(settings.length + 1, 'found too many arguments');
    lua.setTop(settings.length);
    settings.forEach((setting, position) => {
      const value = isAbsent(lua, position + 1) ? readSetting(lua, setting) : checkValue(lua, position + 1, setting);
      lua.wasm.words[wordOf(lua, setting)] = value;
      if (!('choices' in setting)) lua.pushNumber(value);
      else if (value > Choice.On) lua.pushText(setting.choices[value]);
      else lua.pushBoolean(value === Choice.On);
    });
    return settings.length;
  };
}

function wordOf(lua: Lua, { slot }: CjsonSetting): number {
  return (lua.toPointer(upvalue(1)) >> 2) + slot;
}

function checkValue(lua: Lua, index: number, setting: CjsonSetting): number {
  if ('choices' in setting) {
    if (lua.type(index) === LuaType.Boolean) return lua.toBoolean(index) ? Choice.On : Choice.Off;
    const word = untilNul(lua.checkBytes(index).toString());
    const choice = setting.choices.indexOf(word);
    return choice < 0 ? lua.failArgument(index, `invalid option '${word}'`) : choice;
  }
  const { least, most } = setting;
  const value = toInt(lua.checkNumber(index));
  // Redis's error always names the first argument, whichever one is bad.
  return value < least || value > most ? lua.failArgument(1, `expected integer between ${least} and ${most}`) : value;
}
