/** Thrown by the readers of values. Its message is only the cause, and the loader adds the offset and the key. */
export class BadRdbData extends Error {}

/** Throws from within an expression. */
export function bad(cause: string): never {
  throw new BadRdbData(cause);
}

/** An RDB that cannot be loaded. */
export class RdbError extends Error {
  /** How many bytes had been read when the fault showed. */
  readonly offset: number;
  readonly reason: string;

  constructor(offset: number, reason: string) {
    super(`Bad RDB data at offset ${offset}: ${reason}`);
    this.offset = offset;
    this.reason = reason;
  }
}
