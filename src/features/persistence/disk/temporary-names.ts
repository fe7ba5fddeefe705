import { createHash, randomBytes } from 'node:crypto';
import { hostname } from 'node:os';
import { dirname, extname, join } from 'node:path';

const NOTE_SUFFIX = '.saving';

/** The process that a temporary file belongs to. */
export interface TempFileOwner {
  readonly pid: number;
  /** The name of the file that a note speaks for. */
  readonly claimedName: string | undefined;
}

/** A name beside `path` that no other server uses, even one in this process. */
export function temporaryPathFor(path: string): string {
  return join(dirname(path), `temp-${process.pid}-${hostTag()}-${randomBytes(4).toString('hex')}${extname(path)}`);
}

/** A save in the foreground has the name that Redis gives it, so an empty note beside it says that it is ours. */
export function foregroundPaths(folder: string): { readonly file: string; readonly note: string } {
  const { pid } = process;
  return { file: join(folder, foregroundName(pid)), note: join(folder, `temp-${pid}-${hostTag()}${NOTE_SUFFIX}`) };
}

/** Undefined unless kvforge made the name, and on this host: the process IDs of another mean nothing here. */
export function ownerOfTempFile(name: string): TempFileOwner | undefined {
  const [, digits, host, rest] = /^temp-([1-9]\d{0,8})-([\da-f]{8})(-[\da-f]{8}(?:\..*)?|\.saving)$/.exec(name) ?? [];
  if (host === undefined || host !== hostTag()) return undefined;
  const pid = Number(digits);
  return { pid, claimedName: rest === NOTE_SUFFIX ? foregroundName(pid) : undefined };
}

function foregroundName(pid: number): string {
  return `temp-${pid}.rdb`;
}

function hostTag(): string {
  return createHash('sha256').update(hostname()).digest('hex').slice(0, 8);
}
