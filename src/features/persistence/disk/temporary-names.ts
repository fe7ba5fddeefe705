import { Buffer } from '../../../core/bytes/buffer.ts';
import type { Platform } from '../../../core/platform/platform.ts';

const MARKER_SUFFIX = '.saving';

/** The process that a temporary file belongs to. */
export interface TempFileOwner {
  readonly pid: number;
  /** For a `.saving` marker, the name of the temporary file that it marks. */
  readonly markedName: string | undefined;
}

/** A name beside `path` that no other server uses, even one in this process. */
export function temporaryPathFor(platform: Platform, path: string): string {
  const { dirname, extname, join } = platform.fileSystem.paths;
  const unique = platform.randomBytes(4).toString('hex');
  return join(dirname(path), `temp-${platform.process.pid}-${hostTag(platform)}-${unique}${extname(path)}`);
}

/** A foreground save uses Redis's temporary name, so an empty marker file beside it shows that kvforge wrote it. */
export function foregroundPaths(platform: Platform, dir: string): { readonly file: string; readonly marker: string } {
  const { join, resolve } = platform.fileSystem.paths;
  const [folder, { pid }] = [resolve(dir), platform.process];
  return {
    file: join(folder, foregroundName(pid)),
    marker: join(folder, `temp-${pid}-${hostTag(platform)}${MARKER_SUFFIX}`),
  };
}

/** Undefined unless kvforge made the name on this host. The process IDs of another host cannot be checked. */
export function ownerOfTempFile(platform: Platform, name: string): TempFileOwner | undefined {
  const [, digits, host, rest] = /^temp-([1-9]\d{0,8})-([\da-f]{8})(-[\da-f]{8}(?:\..*)?|\.saving)$/.exec(name) ?? [];
  if (host === undefined || host !== hostTag(platform)) return undefined;
  const pid = Number(digits);
  return { pid, markedName: rest === MARKER_SUFFIX ? foregroundName(pid) : undefined };
}

function foregroundName(pid: number): string {
  return `temp-${pid}.rdb`;
}

function hostTag({ hash, process: facts }: Platform): string {
  return hash('sha256', Buffer.from(facts.hostname())).toString('hex', 0, 4);
}
