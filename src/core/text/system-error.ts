import { getSystemErrorMap, types } from 'node:util';

/** The cause of a failed file operation, worded like `strerror`, without Node's repetition of the call and path. */
export function systemErrorText(error: unknown): string {
  if (!types.isNativeError(error)) return String(error);
  const known = 'errno' in error && typeof error.errno === 'number' ? getSystemErrorMap().get(error.errno) : undefined;
  if (known === undefined) return error.message;
  const [code, text] = known;
  return code === 'EISDIR' ? 'Is a directory' : text[0].toUpperCase() + text.slice(1);
}
