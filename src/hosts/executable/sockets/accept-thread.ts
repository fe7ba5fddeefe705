import { closeSync, openSync } from 'node:fs';
import type { Server, Socket } from 'node:net';
import { devNull } from 'node:os';
import { isMainThread, MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from 'node:worker_threads';
import type { Log } from '../../../core/config/log-level.ts';
import type { Settings } from '../../../core/config/settings.ts';
import { systemErrorText } from '../../../core/text/system-error.ts';
import { type Handle, handleOf, socketFor } from '../../node/network/transport.ts';
import { type Arrival, type Order, runAcceptThread, type ThreadData } from './accept-thread-program.ts';

const LONGEST_WAIT_MS = 5000;

interface Door {
  readonly handle: Handle;
  readonly admit: (socket: Socket) => void;
}

interface Thread extends ThreadData {
  readonly worker: Worker;
}

/**
 * Accepts connections while the event loop cannot. Node has no synchronous accept, so a thread listens on the same
 * descriptors and passes on those of the connections, which are ordinary ones from then on.
 *
 * Both threads then hold each descriptor and will close it, and the second close would hit whatever file had been given
 * that number since. So the main thread closes first, and puts a stand-in under the number for the other to close.
 */
export class AcceptThread {
  private readonly settings: Readonly<Settings>;
  private readonly log: Log;
  private readonly doors = new Map<number, Door>();
  /** The descriptors that both threads hold. */
  private readonly shared = new Set<number>();
  private thread: Thread | undefined = undefined;
  private state: 'resting' | 'working' | 'gone' = 'resting';
  /** False once the thread holds a number that is someone else's. It must then never end. */
  private mayEndThread = true;
  private onNothingShared: (() => void) | undefined = undefined;

  constructor(settings: Readonly<Settings>, log: Log) {
    this.settings = settings;
    this.log = log;
  }

  add(server: Server, admit: (socket: Socket) => void): void {
    // When a worker ends, Node closes every number that it ever opened a stand-in under, whoever holds that by then.
    if (!isMainThread) return;
    const handle = handleOf(server);
    if (handle !== undefined) this.doors.set(handle.fd, { handle, admit });
  }

  /** Starts accepting, and admits the connections that have arrived. */
  poll(): void {
    if (this.state === 'resting' && this.doors.size > 0) this.work();
    this.admitArrivals();
  }

  /** Leaves accepting to the event loop again. */
  rest(): void {
    if (this.state !== 'working') return;
    this.state = 'resting';
    this.order({ kind: 'rest' });
  }

  /** Comes before one listener closes: the thread must not be about to watch its number. */
  settle(): void {
    if (this.thread !== undefined) this.waitForThread(this.thread);
    this.admitArrivals();
  }

  /** Comes before the listeners close. Settles when they and the connections have, and the thread has ended. */
  async dismiss(): Promise<void> {
    const { thread } = this;
    this.rest();
    this.state = 'gone';
    if (thread === undefined) return;
    this.waitForThread(thread);
    this.admitArrivals();
    thread.port.removeAllListeners('message');
    await new Promise<void>((resolve) => {
      this.onNothingShared = resolve;
      if (this.shared.size === 0) resolve();
    });
    // A thread that is ended while it still watches a stand-in makes libuv abort the process.
    this.waitForThread(thread);
    if (this.mayEndThread) await thread.worker.terminate();
  }

  private work(): void {
    try {
      this.thread ??= this.startThread();
    } catch (error) {
      this.giveUp(error);
      return;
    }
    for (const [fd, { handle }] of this.doors) {
      // A listener that has closed no longer has its number.
      if (this.shared.has(fd) || handle.fd !== fd) continue;
      this.share(handle);
      this.order({ kind: 'listen', fd, backlog: this.settings['tcp-backlog'] });
    }
    this.state = 'working';
    this.order({ kind: 'work' });
  }

  private startThread(): Thread {
    const { port1: port, port2: farPort } = new MessageChannel();
    const [given, done] = [0, 1].map(() => new Int32Array(new SharedArrayBuffer(4)));
    const workerData: ThreadData = { port: farPort, given, done };
    const program = `(${runAcceptThread})(require('node:net'), require('node:worker_threads'))`;
    const worker = new Worker(program, { eval: true, workerData, transferList: [farPort], execArgv: [], env: {} });
    worker.on('error', (error) => this.giveUp(error)).unref();
    // Some arrive between the script's end and the thread's hearing of it.
    port.on('message', (arrival: Arrival) => this.admit(arrival)).unref();
    return { worker, port, given, done };
  }

  private giveUp(error: unknown): void {
    this.log('warning', `New connections must wait while a script is busy: ${systemErrorText(error)}`);
    this.state = 'gone';
    this.thread = undefined;
  }

  private order(order: Order): void {
    if (this.thread === undefined) return;
    const { port, given } = this.thread;
    port.postMessage(order);
    Atomics.add(given, 0, 1);
    Atomics.notify(given, 0);
  }

  private waitForThread({ given, done }: Thread): void {
    for (let count = Atomics.load(done, 0); count < Atomics.load(given, 0); count = Atomics.load(done, 0)) {
      if (Atomics.wait(done, 0, count, LONGEST_WAIT_MS) === 'timed-out') return;
    }
  }

  private admitArrivals(): void {
    if (this.thread === undefined) return;
    for (const arrival of waitingIn(this.thread.port)) this.admit(arrival);
  }

  private admit({ listener, fd }: Arrival): void {
    const socket = socketFor(fd);
    const handle = handleOf(socket);
    if (handle !== undefined) this.share(handle);
    const door = this.doors.get(listener);
    if (door === undefined || this.state === 'gone') socket.destroy();
    else door.admit(socket);
  }

  private share(handle: Handle): void {
    const { fd, close } = handle;
    this.shared.add(fd);
    handle.close = (callback) => {
      handle.close = close;
      handle.close(callback);
      this.shared.delete(fd);
      if (this.thread !== undefined && occupy(fd)) this.order({ kind: 'close', fd });
      else this.mayEndThread = false;
      // Ending the thread turns its event loop, which aborts the process if it still has a stand-in to listen on.
      if (this.thread !== undefined && this.doors.has(fd)) this.waitForThread(this.thread);
      if (this.shared.size === 0) this.onNothingShared?.();
    };
  }
}

function* waitingIn(port: MessagePort): Generator<Arrival> {
  for (let next = receiveMessageOnPort(port); next !== undefined; next = receiveMessageOnPort(port)) yield next.message;
}

/** Opens the null device under a number that has just become free. It fails if another thread was quicker. */
function occupy(fd: number): boolean {
  const others: number[] = [];
  try {
    // The system always hands out the lowest free number.
    for (;;) {
      const opened = openSync(devNull, 'r');
      if (opened === fd) return true;
      others.push(opened);
      if (opened > fd) return false;
    }
  } catch {
    return false;
  } finally {
    for (const other of others) closeSync(other);
  }
}
