import type { Binary } from './values.ts';

/** A kind of value that keys can hold. None of its functions may use the server. */
export interface DataType<Data> {
  /** What TYPE answers and files record: exactly nine of `A-Z a-z 0-9 - _`. */
  readonly name: string;
  /** The version of what `save` writes, from 0 to 1023. The default is 0. */
  readonly version?: number;
  /** Serializes a value. Equal values must give the same output. */
  save(value: Data, output: Output): void;
  /** Reads all that `save` wrote in that `version`, in the same order. It throws if the data is bad. */
  load(input: Input, version: number): Data;
  /** For COPY. By default the value is saved and loaded. */
  copy?(value: Data): Data;
  /** The value's memory use in bytes. It is called after each change. The default is the size of what `save` writes. */
  size?(value: Data): number;
}

export interface Output {
  /** Writes a signed 64-bit integer. */
  integer(value: number | bigint): void;
  double(value: number): void;
  /** Text is stored as UTF-8. */
  string(value: string | Uint8Array): void;
}

/** Each method throws if the next thing is of another kind. */
export interface Input {
  /** Throws beyond 2^53. */
  integer(): number;
  bigint(): bigint;
  double(): number;
  string(): string;
  bytes(): Binary;
}
