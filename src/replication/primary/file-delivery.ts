import { close, fstatSync, openSync } from 'node:fs';
import { fileSource } from '../../persistence/rdb/source.ts';
import type { Delivery } from './replica.ts';

/** An RDB file after its length. A later save may take the file's name, and this one is still read to its end. */
export function fileDelivery(path: string): Delivery {
  const descriptor = openSync(path, 'r');
  const header = [Buffer.from(`$${fstatSync(descriptor).size}\r\n`)];
  const content = fileSource(descriptor);
  return {
    next: () => header.pop() ?? content(),
    heldBytes: 0,
    isMarked: false,
    close: () => close(descriptor, () => undefined),
  };
}
