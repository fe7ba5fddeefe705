/** An error reply from the server. The connection stays usable. */
export class CommandError extends Error {
  override readonly name = 'CommandError';
  /** The first word of the message: `ERR`, `WRONGTYPE`, `NOAUTH` and so on. */
  readonly code: string;
  /** From a pipeline or a transaction that ran: the result or the error of each of its commands. */
  declare results?: readonly unknown[];

  constructor(message: string, options?: { readonly cause?: unknown }) {
    super(message, options);
    this.code = message.split(' ', 1)[0];
  }
}

/** The connection could not be made or has ended. A command that was already sent may still have run. */
export class ConnectionError extends Error {
  override readonly name = 'ConnectionError';
  /** `CLOSED`, `PROTOCOL`, or the code of the cause, such as `ECONNREFUSED`. */
  readonly code: string;

  constructor(code: string, message: string, options?: { readonly cause?: unknown }) {
    super(message, options);
    this.code = code;
  }
}
