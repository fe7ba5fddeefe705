// A test may put fakes in place of the global timers, of `Date` and of the exports of node:timers, before this module
// loads or after. What is genuine at loading is kept. For the rest there are detours that no fake reaches.

import { Socket } from 'node:net';
import { performance } from 'node:perf_hooks';
import timers from 'node:timers';
import { MessageChannel } from 'node:worker_threads';
import type { CancelTimer } from '../../core/engine/time.ts';

const { setTimeout, clearTimeout, setImmediate } = timers;
const { timeOrigin } = performance;

/** Milliseconds, with fractions, that only go forward. */
export const monotonicNow: () => number = performance.now.bind(performance);

/** The system's Unix time in whole milliseconds. */
export const unixNow: () => number = String(Date.now).startsWith('function now() { [native code]')
  ? Date.now
  : () => Math.floor(timeOrigin + monotonicNow());

/** The delay is from 1 ms to 2^31 - 1. Do not count on the timer to keep the process alive. */
export const afterDelay: (delayMs: number, callback: () => void) => CancelTimer =
  setTimeout.name === 'setTimeout' && clearTimeout.name === 'clearTimeout' ? afterTimeout : afterIdleSocket;

/** Calls back when the event loop has looked at its sockets. */
export const afterIo: (callback: () => void) => void =
  setImmediate.name === 'setImmediate' ? setImmediate : afterMessage;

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
