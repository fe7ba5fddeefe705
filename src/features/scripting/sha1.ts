import type { Bytes } from '../../core/bytes/bytes.ts';
import type { Platform } from '../../core/platform/platform.ts';

/** In lower-case hexadecimal. */
export function sha1({ hash }: Platform, bytes: Bytes): string {
  return hash('sha1', bytes.toBuffer()).toString('hex');
}
