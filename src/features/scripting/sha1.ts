import { createHash } from 'node:crypto';
import type { Bytes } from '../../core/bytes/bytes.ts';

/** In lower-case hexadecimal. */
export function sha1(bytes: Bytes): string {
  return createHash('sha1').update(bytes.toBuffer()).digest('hex');
}
