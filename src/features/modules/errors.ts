// A module's code may come from another realm, as under Jest, and may throw anything at all.

import { binaryToText, textToBinary } from '../../core/bytes/bytes.ts';
import { CountedError } from '../../core/engine/execution/caller.ts';
import { ReplyError } from '../../core/resp/reply.ts';
import { inspect } from '../../core/text/inspect.ts';
import { isError } from '../../core/text/value-kinds.ts';
import { CommandError } from '../../core/typed-calls/errors.ts';
import type { ParserRefusal } from './loading/built.ts';

const REPLY = Symbol('reply');
const UNREADABLE = 'an exception that cannot be read';

/** A module could not be loaded. The message gives only the cause. */
export class ModuleLoadError extends Error {
  /** Whether the module's file is missing or cannot be read. */
  readonly isUnreadable: boolean;

  constructor(thrown: unknown, isUnreadable: boolean) {
    super(describeThrown(thrown).message, { cause: thrown });
    this.isUnreadable = isUnreadable;
  }
}

/** Wraps an error reply to a module's call. If the module does not catch it, the client gets exactly the same bytes. */
export function callError(reply: ReplyError): CommandError {
  return Object.defineProperty(new CommandError(binaryToText(reply.text)), REPLY, { value: reply });
}

/** Like `callError`, for a command's error that the statistics have already counted. */
export function failedCall({ text }: ReplyError): CommandError {
  return callError(new CountedError(text));
}

/**
 * Returns the error reply if a module has thrown one on purpose. Returns undefined for any other exception, which is a
 * bug.
 */
export function refusalIn(thrown: unknown): ReplyError | undefined {
  if (isError(thrown)) {
    if (REPLY in thrown && thrown[REPLY] instanceof ReplyError) return thrown[REPLY];
    return thrown.name === 'CommandError' ? new ReplyError(textToBinary(String(thrown.message))) : undefined;
  }
  return isParserRefusal(thrown) ? new ReplyError(thrown.text) : undefined;
}

export function describeThrown(thrown: unknown): { readonly message: string; readonly stack: string } {
  try {
    if (isError(thrown)) return { message: String(thrown.message), stack: String(thrown.stack) };
    const message = typeof thrown === 'string' ? thrown : inspect(thrown);
    return { message, stack: message };
  } catch {
    return { message: UNREADABLE, stack: UNREADABLE };
  }
}

function isParserRefusal(thrown: unknown): thrown is ParserRefusal {
  if (typeof thrown !== 'object' || thrown === null) return false;
  return 'kind' in thrown && thrown.kind === 'error' && 'text' in thrown && typeof thrown.text === 'string';
}
