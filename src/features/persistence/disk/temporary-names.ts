import { createHash, randomBytes } from 'node:crypto';
import { hostname } from 'node:os';
import { dirname, extname, join } from 'node:path';

const MARKER_SUFFIX = '.saving';

/** The process that a temporary file belongs to. */
export interface TempFileOwner {
  readonly pid: number;
  /** For a `.saving` marker, the name of the temporary file that it marks. */
  readonly markedName: string | undefined;
}

/** A name beside `path` that no other server uses, even one in this process. */
export function temporaryPathFor(path: string): string {
  return join(dirname(path), `temp-${process.pid}-${hostTag()}-${randomBytes(4).toString('hex')}${extname(path)}`);
}

/** A foreground save uses Redis's temporary name, so an empty marker file beside it shows that kvforge wrote it. */
export function foregroundPaths(folder: string): { readonly file: string; readonly marker: string } {
  const { pid } = process;
  return { file: join(folder, foregroundName(pid)), marker: join(folder, `temp-${pid}-${hostTag()}${MARKER_SUFFIX}`) };
}

/** Undefined unless kvforge made the name on this host. The process IDs of another host cannot be checked. */
export function ownerOfTempFile(name: string): TempFileOwner | undefined {
  const [, digits, host, rest] = /^temp-([1-9]\d{0,8})-([\da-f]{8})(-[\da-f]{8}(?:\..*)?|\.saving)$/.exec(name) ?? [];
  if (host === undefined || host !== hostTag()) return undefined;
  const pid = Number(digits);
  return { pid, markedName: rest === MARKER_SUFFIX ? foregroundName(pid) : undefined };
}

function foregroundName(pid: number): string {
  return `temp-${pid}.rdb`;
}

function hostTag(): string {
  return createHash('sha256').update(hostname()).digest('hex').slice(0, 8);
}
