import { Buffer } from '../../bytes/buffer.ts';
import { EXTENT_BYTES } from './extent.ts';

const LARGEST_BATCH = 8;

/**
 * Allocates the memory of several extents at a time. V8 collects its whole heap after a large allocation, and a batch
 * causes only one such collection. Memory that waits here was never touched, so it takes only address space.
 */
export class ExtentSupply {
  private readonly allocate: (bytes: number) => Buffer;
  private readonly unused: Buffer[] = [];
  /** It starts small, because many small servers may share a process. */
  private batchSize = 1;

  constructor(allocate: (bytes: number) => Buffer = Buffer.allocUnsafeSlow) {
    this.allocate = allocate;
  }

  take(): Buffer {
    return this.unused.pop() ?? this.allocateBatch();
  }

  private allocateBatch(): Buffer {
    const first = this.allocate(EXTENT_BYTES);
    try {
      while (this.unused.length < this.batchSize - 1) this.unused.push(this.allocate(EXTENT_BYTES));
      this.batchSize = Math.min(this.batchSize * 2, LARGEST_BATCH);
    } catch {
      // The system has no more to give, which matters only once it is needed.
      this.batchSize = 1;
    }
    return first;
  }
}
