import { isError } from './value-kinds.ts';

/** The usual failures of files and sockets, by their POSIX names. */
const CAUSES: Readonly<Record<string, string>> = {
  EACCES: 'Permission denied',
  EADDRINUSE: 'Address already in use',
  EADDRNOTAVAIL: 'Address not available',
  EAFNOSUPPORT: 'Address family not supported',
  EAGAIN: 'Resource temporarily unavailable',
  EAI_AGAIN: 'Temporary failure',
  EBUSY: 'Resource busy or locked',
  ECONNABORTED: 'Software caused connection abort',
  ECONNREFUSED: 'Connection refused',
  ECONNRESET: 'Connection reset by peer',
  EEXIST: 'File already exists',
  EHOSTDOWN: 'Host is down',
  EHOSTUNREACH: 'Host is unreachable',
  EINVAL: 'Invalid argument',
  EIO: 'I/o error',
  EISDIR: 'Is a directory',
  EMFILE: 'Too many open files',
  ENETDOWN: 'Network is down',
  ENETUNREACH: 'Network is unreachable',
  ENFILE: 'File table overflow',
  ENOBUFS: 'No buffer space available',
  ENOENT: 'No such file or directory',
  ENOMEM: 'Not enough memory',
  ENOSPC: 'No space left on device',
  ENOTCONN: 'Socket is not connected',
  ENOTDIR: 'Not a directory',
  ENOTFOUND: 'Unknown node or service',
  EPERM: 'Operation not permitted',
  EPIPE: 'Broken pipe',
  EPROTONOSUPPORT: 'Protocol not supported',
  EROFS: 'Read-only file system',
  ETIMEDOUT: 'Connection timed out',
};
/** Node words the other failures of files like this: `ELOOP: too many symbolic links encountered, open 'a'`. */
const FILE_FAILURE = /^[A-Z\d]+: (.)([^,]*), \w+/;

/** Why a file or socket operation failed, worded like `strerror`, without the name of the call and the path. */
export function systemErrorText(error: unknown): string {
  if (!isError(error)) return String(error);
  // TLS borrows some of the codes for failures that its own message explains better. Those have no error number.
  if (!('errno' in error && 'code' in error)) return error.message;
  const code = String(error.code);
  if (Object.hasOwn(CAUSES, code)) return CAUSES[code];
  const [, initial, rest] = FILE_FAILURE.exec(error.message) ?? [];
  return initial === undefined ? error.message : initial.toUpperCase() + rest;
}
