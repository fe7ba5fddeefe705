import { hostLibrary, type LuaLibrary } from './library.ts';
import type { Lua } from './vm/lua.ts';

const HALF = 2 ** 24;
const MULTIPLIER_HIGH = 0x5de;
const MULTIPLIER_LOW = 0xece66d;
const INCREMENT = 0xb;
const FIRST_SEED = 0x1234abcd;
const LARGEST = 2 ** 31 - 1;

/**
 * POSIX's `lrand48`, so that a seed gives the same numbers as in Redis. The 48-bit state is kept as two halves of 24
 * bits.
 */
export class Rand48 {
  private high = 0;
  private low = 0;

  constructor() {
    this.seed(FIRST_SEED);
  }

  seed(value: number): void {
    this.high = value >>> 8;
    this.low = ((value & 0xff) << 16) | 0x330e;
  }

  /** Returns 31 random bits. */
  next(): number {
    const low = this.low * MULTIPLIER_LOW + INCREMENT;
    this.high = (this.high * MULTIPLIER_LOW + this.low * MULTIPLIER_HIGH + Math.floor(low / HALF)) % HALF;
    this.low = low % HALF;
    return this.high * 128 + (this.low >>> 17);
  }
}

/** `math.random` and `math.randomseed`. */
export function randomLibrary(generator: Rand48): LuaLibrary {
  return hostLibrary('math', {
    random(lua) {
      const fraction = (generator.next() % LARGEST) / LARGEST;
      const count = lua.top;
      if (count > 2) lua.fail('wrong number of arguments');
      lua.pushNumber(count === 0 ? fraction : scale(lua, fraction, count));
      return 1;
    },
    randomseed(lua) {
      generator.seed(lua.checkNumber(1));
      return 0;
    },
  });
}

function scale(lua: Lua, fraction: number, argumentCount: number): number {
  const least = argumentCount === 1 ? 1 : lua.checkNumber(1) | 0;
  const most = lua.checkNumber(argumentCount) | 0;
  if (least > most) lua.failArgument(argumentCount, 'interval is empty');
  return Math.floor(fraction * ((most - least + 1) | 0)) + least;
}
