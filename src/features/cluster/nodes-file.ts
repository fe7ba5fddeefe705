import { Buffer } from '../../core/bytes/buffer.ts';
import type { FileLock, FileSystem } from '../../core/files/file-system.ts';
import { replaceFile } from '../../core/files/replace-file.ts';
import { readFile } from '../../core/files/whole-files.ts';
import type { Platform } from '../../core/platform/platform.ts';
import { decodeTextFile } from '../../core/text/decode-file.ts';
import { systemErrorText } from '../../core/text/system-error.ts';

const MOST_MIB = 64;

/** Storage for nodes.conf, in which a node keeps what it knows of its cluster. */
export interface NodesFile {
  /** The name to show in messages. */
  readonly name: string;
  /** Empty if there is no file. */
  read(): string;
  /** Returns when the text is on disk. */
  write(text: string): void;
  close(): Promise<void>;
}

/** Throws if another node has the file open. */
export async function openNodesFile(platform: Platform, path: string): Promise<NodesFile> {
  const { fileSystem } = platform;
  let lock: FileLock | undefined;
  try {
    lock = await fileSystem.lock(path);
  } catch (cause) {
    throw new Error(`Could not lock ${path}: ${systemErrorText(cause)}`, { cause });
  }
  if (lock === undefined) {
    throw new Error(`Another node is using ${path}. Give each node a cluster-config-file of its own.`);
  }
  return {
    name: path,
    read: () => readText(fileSystem, path),
    write: (text) => replaceFile(platform, path, Buffer.from(text, 'latin1')),
    close: lock.release,
  };
}

/** For an embedded server that uses no files. The content survives `restart`. */
export function nodesFileInMemory(): NodesFile {
  let content = '';
  return {
    name: 'in memory',
    read: () => content,
    write(text) {
      content = text;
    },
    close: () => Promise.resolve(),
  };
}

function readText(fileSystem: FileSystem, path: string): string {
  const status = fileSystem.status(path);
  if (status === undefined) return '';
  if (status.kind !== 'file') throw new Error('it is not a regular file');
  if (status.size > MOST_MIB * 1024 * 1024) throw new Error(`it is larger than ${MOST_MIB} MiB`);
  return decodeTextFile(readFile(fileSystem, path, MOST_MIB)).toString('latin1');
}
