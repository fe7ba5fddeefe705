import { closeSync, openSync } from 'node:fs';
import type { Server, Socket } from 'node:net';
import { devNull } from 'node:os';
import { isMainThread, MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from 'node:worker_threads';
import type { Log } from '../../../core/config/log-level.ts';
import type { Settings } from '../../../core/config/settings.ts';
import { systemErrorText } from '../../../core/text/system-error.ts';
import type { BusyAcceptor } from '../../node/network/socket-driver.ts';
import {
  type AcceptedDescriptor,
  type AcceptThreadData,
  type AcceptThreadMessage,
  runAcceptThread,
} from './accept-thread-program.ts';
import { handleOf, type NodeHandle, socketFor } from './descriptors.ts';

const LONGEST_WAIT_MS = 5000;

interface SharedListener {
  readonly handle: NodeHandle;
  readonly admit: (socket: Socket) => void;
}

interface Thread extends AcceptThreadData {
  readonly worker: Worker;
}

/**
 * Accepts connections while a script blocks the event loop. Node has no synchronous accept, so a worker thread listens
 * on the same descriptors and passes each new connection's descriptor to the main thread.
 *
 * Both threads then hold that descriptor, and each will close it. The second close would hit whatever file had got the
 * same number in between. So the main thread closes first, and opens the null device under that number as a
 * placeholder for the worker to close.
 */
export class AcceptThread implements BusyAcceptor {
  private readonly settings: Readonly<Settings>;
  private readonly log: Log;
  private readonly listeners = new Map<number, SharedListener>();
  /** The descriptors that both threads hold. */
  private readonly shared = new Set<number>();
  private thread: Thread | undefined = undefined;
  private state: 'paused' | 'accepting' | 'closed' = 'paused';
  /** False once the thread holds a number that is someone else's. It must then never end. */
  private mayEndThread = true;
  private onNothingShared: (() => void) | undefined = undefined;

  constructor(settings: Readonly<Settings>, log: Log) {
    this.settings = settings;
    this.log = log;
  }

  add(server: Server, admit: (socket: Socket) => void): void {
    // When a worker ends, Node closes every number that it ever opened a placeholder under, whoever holds that by then.
    if (!isMainThread) return;
    const handle = handleOf(server);
    if (handle !== undefined) this.listeners.set(handle.fd, { handle, admit });
  }

  poll(): void {
    if (this.state === 'paused' && this.listeners.size > 0) this.resume();
    this.admitWaiting();
  }

  pause(): void {
    if (this.state !== 'accepting') return;
    this.state = 'paused';
    this.send({ kind: 'pause' });
  }

  /** The thread must not be about to watch the descriptor of a listener that closes. */
  synchronize(): void {
    if (this.thread !== undefined) this.waitForThread(this.thread);
    this.admitWaiting();
  }

  /** Also waits for the thread to end. */
  async close(): Promise<void> {
    const { thread } = this;
    this.pause();
    this.state = 'closed';
    if (thread === undefined) return;
    this.waitForThread(thread);
    this.admitWaiting();
    thread.port.removeAllListeners('message');
    await new Promise<void>((resolve) => {
      this.onNothingShared = resolve;
      if (this.shared.size === 0) resolve();
    });
    // A thread that is ended while it still watches a placeholder makes libuv abort the process.
    this.waitForThread(thread);
    if (this.mayEndThread) await thread.worker.terminate();
  }

  private resume(): void {
    try {
      this.thread ??= this.startThread();
    } catch (error) {
      this.giveUp(error);
      return;
    }
    for (const [fd, { handle }] of this.listeners) {
      // A listener that has closed no longer has its number.
      if (this.shared.has(fd) || handle.fd !== fd) continue;
      this.share(handle);
      this.send({ kind: 'listen', fd, backlog: this.settings['tcp-backlog'] });
    }
    this.state = 'accepting';
    this.send({ kind: 'resume' });
  }

  private startThread(): Thread {
    const { port1: port, port2: farPort } = new MessageChannel();
    const [sent, handled] = [0, 1].map(() => new Int32Array(new SharedArrayBuffer(4)));
    const workerData: AcceptThreadData = { port: farPort, sent, handled };
    const program = `(${runAcceptThread})(require('node:net'), require('node:worker_threads'))`;
    const worker = new Worker(program, { eval: true, workerData, transferList: [farPort], execArgv: [], env: {} });
    worker.on('error', (error) => this.giveUp(error)).unref();
    // A connection can still arrive after the script has ended, until the thread has paused.
    port.on('message', (accepted: AcceptedDescriptor) => this.admit(accepted)).unref();
    return { worker, port, sent, handled };
  }

  private giveUp(error: unknown): void {
    this.log('warning', `New connections must wait while a script is busy: ${systemErrorText(error)}`);
    this.state = 'closed';
    this.thread = undefined;
  }

  private send(message: AcceptThreadMessage): void {
    if (this.thread === undefined) return;
    const { port, sent } = this.thread;
    port.postMessage(message);
    Atomics.add(sent, 0, 1);
    Atomics.notify(sent, 0);
  }

  private waitForThread({ sent, handled }: Thread): void {
    for (let count = Atomics.load(handled, 0); count < Atomics.load(sent, 0); count = Atomics.load(handled, 0)) {
      if (Atomics.wait(handled, 0, count, LONGEST_WAIT_MS) === 'timed-out') return;
    }
  }

  private admitWaiting(): void {
    if (this.thread === undefined) return;
    for (const accepted of waitingIn(this.thread.port)) this.admit(accepted);
  }

  private admit({ listener, fd }: AcceptedDescriptor): void {
    const socket = socketFor(fd);
    const handle = handleOf(socket);
    if (handle !== undefined) this.share(handle);
    const source = this.listeners.get(listener);
    if (source === undefined || this.state === 'closed') socket.destroy();
    else source.admit(socket);
  }

  private share(handle: NodeHandle): void {
    const { fd, close } = handle;
    this.shared.add(fd);
    handle.close = (callback) => {
      handle.close = close;
      handle.close(callback);
      this.shared.delete(fd);
      if (this.thread !== undefined && occupy(fd)) this.send({ kind: 'close', fd });
      else this.mayEndThread = false;
      // Ending the thread turns its event loop, which aborts the process if it still has a placeholder to listen on.
      if (this.thread !== undefined && this.listeners.has(fd)) this.waitForThread(this.thread);
      if (this.shared.size === 0) this.onNothingShared?.();
    };
  }
}

function* waitingIn(port: MessagePort): Generator<AcceptedDescriptor> {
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
