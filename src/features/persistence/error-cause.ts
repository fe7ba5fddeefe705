import { binaryToText } from '../../core/bytes/bytes.ts';
import { ReplyError } from '../../core/resp/reply.ts';
import { systemErrorText } from '../../core/text/system-error.ts';

/** Why a file could not be read or written, as text for the log. */
export function causeOf(error: unknown): string {
  return error instanceof ReplyError ? binaryToText(error.text.replace(/^ERR /, '')) : systemErrorText(error);
}
