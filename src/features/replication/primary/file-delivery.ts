import { Buffer } from '../../../core/bytes/buffer.ts';
import type { FileSystem } from '../../../core/files/file-system.ts';
import { fileSource } from '../../persistence/rdb/source.ts';
import type { Delivery } from './replica.ts';

/** An RDB file after its length. A later save may take the file's name, and this one is still read to its end. */
export function fileDelivery(fileSystem: FileSystem, path: string): Delivery {
  const file = fileSystem.open(path, 'read');
  const header = [Buffer.from(`$${file.size()}\r\n`)];
  const content = fileSource(file);
  return {
    next: () => header.pop() ?? content(),
    heldBytes: 0,
    isMarked: false,
    close: () => file.closeInBackground(),
  };
}
