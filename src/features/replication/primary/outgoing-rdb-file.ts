import { Buffer } from '../../../core/bytes/buffer.ts';
import type { FileSystem } from '../../../core/files/file-system.ts';
import { fileSource } from '../../../core/rdb/source.ts';
import type { OutgoingRdb } from './replica.ts';

/** An RDB file after its length. A later save may take the file's name, and this one is still read to its end. */
export function outgoingRdbFile(fileSystem: FileSystem, path: string): OutgoingRdb {
  const file = fileSystem.open(path, 'read');
  const header = [Buffer.from(`$${file.size()}\r\n`)];
  const content = fileSource(file);
  return {
    next: () => header.pop() ?? content(),
    heldBytes: 0,
    hasEofMark: false,
    close: () => file.closeInBackground(),
  };
}
