import { Buffer } from '../../../core/bytes/buffer.ts';
import type { OpenFile, OpenMode } from '../../../core/files/file-system.ts';
import { closing } from '../../../core/files/whole-files.ts';
import { RdbError } from '../../../core/rdb/errors.ts';
import { MAGIC } from '../../../core/rdb/format.ts';
import { drain, fileSource } from '../../../core/rdb/source.ts';
import type { ReplyError } from '../../../core/resp/reply.ts';
import { keyDelayMs } from '../../../core/server/background/timers.ts';
import type { LoadProgress, LoadSteps } from '../../../core/server/loading.ts';
import { ARGUMENT_BYTES, requireRoomForItems } from '../../../core/store/heap/heap-room.ts';
import { printable } from '../../../core/text/printable.ts';
import { systemErrorText } from '../../../core/text/system-error.ts';
import { causeOf } from '../error-cause.ts';
import type { PersistenceParts } from '../parts.ts';
import { type RdbTarget, readOpenRdb } from '../rdb-file.ts';
import { AofFormatError, CommandReader, type ReadAt } from './command-reader.ts';
import type { AofFolder } from './folder.ts';
import { filesOf } from './manifest.ts';
import { AofReplayer, ReplayError } from './replayer.ts';

const STEP_BYTES = 32 * 1024;
const MOST_LOGGED_FAILURES = 10;
const REPAIR = "Copy the AOF's folder, then repair it by running redis-check-aof --fix on the manifest";

interface LoadedFile {
  readonly path: string;
  readonly handle: OpenFile;
  readonly size: number;
}

/** Loads the files that a manifest names, once. Its errors name the file and the offset. */
export class AofLoader {
  private readonly parts: PersistenceParts;
  private readonly folder: AofFolder;
  private totalBytes = 0;
  /** The total size of the files that have been loaded. */
  private doneBytes = 0;
  private failures = 0;

  constructor(parts: PersistenceParts, folder: AofFolder) {
    this.parts = parts;
    this.folder = folder;
  }

  *steps(): LoadSteps {
    const { folder } = this;
    const { engine, log, timers } = this.parts;
    const startedAt = timers.monotonicNow();
    const paths = filesOf(folder.manifest).map((entry) => folder.pathOf(entry));
    this.totalBytes = paths.reduce((sum, path) => sum + closing(this.open(path, 'read'), (file) => file.size()), 0);
    const resumePropagating = engine.effects.suspendPropagating();
    engine.time.isReplaying = true;
    try {
      for (const path of paths) yield* this.loadFile(path, path === paths.at(-1));
    } finally {
      engine.time.isReplaying = false;
      resumePropagating();
    }
    const seconds = ((timers.monotonicNow() - startedAt) / 1000).toFixed(3);
    if (paths.length > 0) log('notice', `Loaded the AOF in ${seconds} seconds`);
  }

  private *loadFile(path: string, isLast: boolean): LoadSteps {
    const handle = this.open(path, 'read');
    try {
      const file = { path, handle, size: handle.size() };
      const start = opening(path, () => beginsWithRdb(handle)) ? yield* this.loadRdb(file) : 0;
      const wholeBytes = yield* this.replay(file, start);
      if (wholeBytes < file.size) this.cutTail(file, wholeBytes, isLast);
      this.doneBytes += file.size;
    } finally {
      handle.close();
    }
  }

  /** Returns the offset at which the RDB part ends. */
  private *loadRdb({ path, handle }: LoadedFile): Generator<LoadProgress, number> {
    const { engine, libraries } = this.parts;
    let end = 0;
    const target: RdbTarget = { keyspaceOf: (db) => engine.databases.at(db).keyspace };
    const steps = readOpenRdb(this.parts, handle, target, (loader) => {
      end = loader.offset;
      libraries.load(loader.libraries, { policy: 'append', isUntimed: true });
    });
    try {
      for (const { loadedBytes } of steps) yield this.progressAt(loadedBytes);
      return end;
    } catch (error) {
      const [offset, cause] = error instanceof RdbError ? [error.offset, error.reason] : [end, causeOf(error)];
      throw new Error(`Could not load the RDB part of the AOF ${path} at offset ${offset}: ${cause}`);
    }
  }

  /** Returns where the last whole command or transaction ends. */
  private *replay({ path, handle, size }: LoadedFile, start: number): Generator<LoadProgress, number> {
    const { engine, settings } = this.parts;
    const delayMs = keyDelayMs(settings['key-load-delay']);
    const readAt: ReadAt = (target, offset, length, position) =>
      handle.read(target.subarray(offset, offset + length), position);
    const reader = new CommandReader(readAt, start, size, undefined, (count) =>
      requireRoomForItems(engine.store, count, ARGUMENT_BYTES),
    );
    let wholeBytes = start;
    let commandStart = start;
    const replayer = new AofReplayer(engine, ({ name }, error) => this.noteFailure(path, commandStart, name, error));
    try {
      for (let stepEnd = start + STEP_BYTES; ; commandStart = reader.offset) {
        const item = reader.next();
        if (item === 'end' || item === 'cut') return wholeBytes;
        if (item !== 'annotation') replayer.take(item);
        if (!replayer.isInTransaction) wholeBytes = reader.offset;
        if (reader.offset < stepEnd && delayMs === 0) continue;
        this.parts.timers.sleep(delayMs);
        stepEnd = reader.offset + STEP_BYTES;
        yield this.progressAt(reader.offset);
      }
    } catch (error) {
      const place = `reading the append only file ${path} at offset`;
      if (error instanceof ReplayError) throw new Error(`${error.message} ${place} ${commandStart}`);
      if (!(error instanceof AofFormatError)) throw new Error(`Error ${place} ${commandStart}: ${causeOf(error)}`);
      throw new Error(`Bad file format ${place} ${error.offset}: ${error.message}. ${REPAIR}.`);
    } finally {
      replayer.close();
    }
  }

  private noteFailure(path: string, offset: number, name: string, error: ReplyError): void {
    const { settings, log } = this.parts;
    const failure = `'${name}' failed with '${printable(error.text, 256)}'`;
    if (settings['propagation-error-behavior'] === 'panic') throw new ReplayError(failure);
    if (++this.failures <= MOST_LOGGED_FAILURES) log('warning', `Replaying ${path} at offset ${offset}, ${failure}`);
  }

  private cutTail(file: LoadedFile, wholeBytes: number, isLast: boolean): void {
    const { settings, log } = this.parts;
    const { path, size } = file;
    const fault = `Unexpected end of file reading the append only file ${path} at offset ${wholeBytes}`;
    if (!isLast) throw new Error(`${fault}: later files follow it, so it cannot be cut.`);
    if (!settings['aof-load-truncated']) throw new Error(`${fault}. ${REPAIR}, or set aof-load-truncated to yes.`);
    log('warning', `The AOF file ${path} ends in the middle of a command. Cutting it at offset ${wholeBytes}.`);
    this.keepTail(file, wholeBytes);
    closing(this.open(path, 'update'), (handle) => {
      handle.truncate(wholeBytes);
      handle.sync('all');
    });
    log('warning', `Cut ${size - wholeBytes} bytes off the AOF, as aof-load-truncated allows`);
  }

  /** Saves the bytes that are cut off, because a damaged length can make good commands look like a truncated one. */
  private keepTail({ handle }: LoadedFile, start: number): void {
    const { cutTailPath } = this.folder;
    try {
      this.parts.disk.writeDurably(cutTailPath, (sink) => drain(fileSource(handle, start), sink));
      this.parts.log('warning', `The cut-off bytes are kept in ${cutTailPath}`);
    } catch (error) {
      this.parts.log('warning', `Can't keep the cut-off bytes in ${cutTailPath}: ${systemErrorText(error)}`);
    }
  }

  private open(path: string, mode: OpenMode): OpenFile {
    return opening(path, () => this.parts.disk.fileSystem.open(path, mode));
  }

  private progressAt(offset: number): LoadProgress {
    return { loadedBytes: this.doneBytes + offset, totalBytes: this.totalBytes };
  }
}

function beginsWithRdb(handle: OpenFile): boolean {
  const start = Buffer.alloc(MAGIC.length);
  handle.read(start, 0);
  return start.toString('latin1') === MAGIC;
}

function opening<Result>(path: string, open: () => Result): Result {
  try {
    return open();
  } catch (error) {
    throw new Error(`The AOF's file ${path} cannot be opened: ${systemErrorText(error)}`);
  }
}
