// A test may replace the global timers, `Date` and the exports of node:timers with fakes, before or after this module
// loads. Each function that is still genuine at loading is saved here. For one that is already faked, a substitute is
// built from parts of Node that fake timers do not touch.

import { Socket } from 'node:net';
import { performance } from 'node:perf_hooks';
import timers from 'node:timers';
import { MessageChannel } from 'node:worker_threads';
import type { CancelTimer } from '../../core/engine/time.ts';
import type { Timers } from '../../core/platform/timers.ts';

const { setTimeout, clearTimeout, setImmediate } = timers;
const { timeOrigin } = performance;

export const monotonicNow: () => number = performance.now.bind(performance);

const unixNow: () => number = String(Date.now).startsWith('function now() { [native code]')
  ? Date.now
  : () => Math.floor(timeOrigin + monotonicNow());

export const afterDelay: (delayMs: number, callback: () => void) => CancelTimer =
  setTimeout.name === 'setTimeout' && clearTimeout.name === 'clearTimeout' ? afterTimeout : afterIdleSocket;

export const afterIo: (callback: () => void) => void =
  setImmediate.name === 'setImmediate' ? setImmediate : afterMessage;

export const NODE_TIMERS: Timers = { timeOrigin, monotonicNow, unixNow, afterDelay, afterIo, sleep };

function sleep(milliseconds: number): void {
  if (milliseconds > 0) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

function afterTimeout(delayMs: number, callback: () => void): CancelTimer {
  const timer = setTimeout(callback, delayMs);
  return () => clearTimeout(timer);
}

/** A socket's time-out runs on Node's inner timers, and one that never connects has no descriptor. */
function afterIdleSocket(delayMs: number, callback: () => void): CancelTimer {
  const socket = new Socket().setTimeout(delayMs, callback);
  return () => socket.setTimeout(0);
}

/** A port reports its closing in the last phase of a turn of the event loop. */
function afterMessage(callback: () => void): void {
  const { port1, port2 } = new MessageChannel();
  port1.once('message', () => port1.close()).once('close', callback);
  port2.postMessage(undefined);
}
