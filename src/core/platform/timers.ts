import type { CancelTimer } from '../engine/time.ts';

/** The platform's time and event loop. They keep running when a test gives the server a manual `Clock`. */
export interface Timers {
  /** The Unix time, with fractions, at which `monotonicNow` was 0. The process began then. */
  readonly timeOrigin: number;
  /** Milliseconds, with fractions, that only go forward. */
  readonly monotonicNow: () => number;
  /** Unix time in whole milliseconds. It jumps when the system's clock is set. */
  readonly unixNow: () => number;
  /** The delay is from 1 ms to 2^31 - 1. The timer may not keep the process alive. */
  readonly afterDelay: (delayMs: number, callback: () => void) => CancelTimer;
  /** Calls back once the event loop has read from its sockets, like Node's `setImmediate`. */
  readonly afterIo: (callback: () => void) => void;
  /** Blocks the thread. It returns at once unless the time is positive. */
  readonly sleep: (milliseconds: number) => void;
}
