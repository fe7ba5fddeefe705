import type { Status } from '../api/index.ts';

/** An error reply. Throw one to refuse a request; `redis` throws one for a command that fails. */
export class CommandError extends Error {
  override readonly name = 'CommandError';
  /** The first word of the message: `ERR`, `WRONGTYPE` and so on. */
  readonly code: string;

  /** A message that does not start with a code in capitals gets `ERR`. */
  constructor(message: string) {
    super(/^[A-Z][A-Z0-9_-]+( |$)/.test(message) ? message : `ERR ${message}`);
    this.code = this.message.split(' ', 1)[0];
  }
}

// `redis` throws the server's own `CommandError` class, so `instanceof` goes by the error's name.
Object.defineProperty(CommandError, Symbol.hasInstance, {
  value(this: unknown, value: unknown): boolean {
    if (this !== CommandError) return Function.prototype[Symbol.hasInstance].call(this, value);
    return typeof value === 'object' && value !== null && 'name' in value && value.name === 'CommandError';
  },
});

/** A simple string such as `OK`, for a reply that has no schema. */
export function status(text: string): Status {
  return { '~status': text };
}
