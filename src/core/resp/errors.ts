import type { Argv, Bytes } from '../bytes/bytes.ts';
import { ReplyError } from './reply.ts';

export const SYNTAX_ERROR: ReplyError = new ReplyError('ERR syntax error');
export const NOT_AN_INTEGER: ReplyError = new ReplyError('ERR value is not an integer or out of range');
export const NOT_A_FLOAT: ReplyError = new ReplyError('ERR value is not a valid float');
export const INCREMENT_OVERFLOWS: ReplyError = new ReplyError('ERR increment or decrement would overflow');
export const INCREMENT_NOT_FINITE: ReplyError = new ReplyError('ERR increment would produce NaN or Infinity');
export const MUST_BE_POSITIVE: ReplyError = new ReplyError('ERR value is out of range, must be positive');
export const LOADING: ReplyError = new ReplyError('LOADING Redis is loading the dataset in memory');
export const NO_SUCH_KEY: ReplyError = new ReplyError('ERR no such key');
export const WRONG_TYPE: ReplyError = new ReplyError(
  'WRONGTYPE Operation against a key holding the wrong kind of value',
);

/** How much of a client's text an error repeats, where Redis bounds it. */
export const ECHO_LIMIT = 128;

/** The text of an error is on the heap, so it repeats no more of a word than this. */
const LONGEST_ECHO = 1024 * 1024;

/** A client's text as an error repeats it. Redis formats it as a C string, so it ends at the first NUL. */
export function echoed(argument: Bytes, limit: number = LONGEST_ECHO): string {
  const text = argument.slice(0, Math.min(limit, argument.length)).toString();
  const nul = text.indexOf('\0');
  return nul < 0 ? text : text.slice(0, nul);
}

export function wrongArity(command: string): ReplyError {
  return new ReplyError(`ERR wrong number of arguments for '${command}' command`);
}

export function badSubcommand(argv: Argv): ReplyError {
  const hint = `Try ${argv[0].toString().toUpperCase()} HELP.`;
  return new ReplyError(
    `ERR unknown subcommand or wrong number of arguments for '${echoed(argv[1], ECHO_LIMIT)}'. ${hint}`,
  );
}

/** Throws from within an expression: `toInt64(bytes) ?? refuse(NOT_AN_INTEGER)`. */
export function refuse(error: ReplyError): never {
  throw error;
}

/** Refuses data that only a module could read. A load must stop at it, or that data would be lost. */
export class MissingModule extends ReplyError {
  /** Such as `the module type 'ReJSON-RL'`, as a binary string. */
  readonly needed: string;

  constructor(text: string, needed: string) {
    super(text);
    this.needed = needed;
  }
}
