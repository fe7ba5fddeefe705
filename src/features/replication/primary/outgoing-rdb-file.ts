import { Buffer } from '../../../core/bytes/buffer.ts';
import type { FileSystem } from '../../../core/files/file-system.ts';
import { fileSource } from '../../../core/rdb/source.ts';
import type { OutgoingRdb } from './replica.ts';

/** Sends an RDB file, preceded by its length. The open file stays readable even if a later save replaces it. */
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
