import type { Binary } from './values.ts';

/** A kind of value that keys can hold. None of its functions may use the server. */
export interface DataType<Data> {
  /** What TYPE answers and files record: exactly nine of `A-Z a-z 0-9 - _`. */
  readonly name: string;
  /** The version of what `save` writes, from 0 to 1023. The default is 0. */
  readonly version?: number;
  /** Equal values must write the same. */
  save(value: Data, output: Output): void;
  /** Reads all that `save` wrote in that `version`, in the same order. It throws if the data is bad. */
  load(input: Input, version: number): Data;
  /** For COPY. By default the value is saved and loaded. */
  copy?(value: Data): Data;
  /** The bytes of memory that it takes, asked after each change. By default, what `save` writes is measured. */
  size?(value: Data): number;
}

export interface Output {
  /** A whole number that fits 64 bits with a sign. */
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
