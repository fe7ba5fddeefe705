import { Buffer } from '../../../../core/bytes/buffer.ts';
import { type Argv, Bytes } from '../../../../core/bytes/bytes.ts';
import { withWords } from '../../../../core/bytes/word-buffer.ts';
import { formatDouble } from '../../../../core/numbers/double.ts';
import { writeDecimal } from '../../../../core/numbers/integer.ts';
import { LuaType } from '../vm/c-api.ts';
import type { Lua } from '../vm/lua.ts';

const NUMBER_BUFFER_BYTES = 4096;
const LONGEST_SAFE_INTEGER = 17;

/** Turns the arguments of `redis.call` into a request without copying a string. */
export class CallArgumentReader {
  private readonly digits = withWords(Buffer.allocUnsafeSlow(NUMBER_BUFFER_BYTES));
  private used = 0;

  /**
   * Returns the request, or an error message. The words are valid until Lua next allocates or `read` is called again.
   */
  read(lua: Lua): Argv | string {
    const count = lua.top;
    if (count === 0) return 'Please specify at least one argument for this redis lib call';
    const argv = new Array<Bytes>(count);
    this.used = 0;
    for (let index = 1; index <= count; index++) {
      const word = lua.type(index) === LuaType.Number ? this.format(lua.toNumber(index)) : lua.toBytes(index);
      if (word === undefined) return 'Lua redis lib command arguments must be strings or integers';
      argv[index - 1] = word;
    }
    return argv;
  }

  /** Formats a number here, because Lua's own conversion keeps only 14 digits. */
  private format(value: number): Bytes {
    const { digits, used } = this;
    if (!Number.isSafeInteger(value) || used + LONGEST_SAFE_INTEGER > digits.length) {
      return Bytes.from(formatDouble(value + 0));
    }
    this.used = writeDecimal(digits, used, value + 0);
    return new Bytes(digits, used, this.used);
  }
}
