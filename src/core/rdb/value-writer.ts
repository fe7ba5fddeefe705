import type { Bytes } from '../bytes/bytes.ts';
import type { RdbType, RdbVersion } from './format.ts';
import type { RdbOutput } from './output.ts';
import { ListpackBuilder } from './packed/listpack.ts';

/** What a data type writes a value to. It calls `begin` once, and then writes the value's bytes to `output`. */
export class RdbValueWriter {
  readonly output: RdbOutput;
  /** A type must use only formats that this version has. */
  readonly version: RdbVersion;
  /** Shared by all values, so that a small one allocates nothing. */
  readonly listpack: ListpackBuilder = new ListpackBuilder();
  /** The key of the next value. A DUMP payload has none. */
  key: Bytes | undefined = undefined;

  constructor(output: RdbOutput, version: RdbVersion) {
    this.output = output;
    this.version = version;
  }

  /** Writes what comes before a value: its RDB type and its key. */
  begin(rdbType: RdbType): void {
    this.output.byte(rdbType);
    if (this.key !== undefined) this.output.string(this.key);
  }
}
