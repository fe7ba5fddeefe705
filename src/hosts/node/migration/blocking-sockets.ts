import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from 'node:worker_threads';
import type { BlockingSockets, MigrateBatch, MigrateReplies } from '../../../core/platform/migrate-sockets.ts';
import { runSocketThread, type SocketThreadData, type SocketThreadMessage } from './blocking-sockets-thread.ts';

/** A thread that gives no sign of life for this long is taken for dead. */
const LONGEST_SILENCE_MS = 15_000;

/** Node has no blocking sockets, so a worker thread uses ordinary ones while this thread waits for it. */
export class ThreadedSockets implements BlockingSockets {
  isClosed = false;
  private readonly worker: Worker;
  private readonly port: MessagePort;
  private readonly heartbeats = new Int32Array(new SharedArrayBuffer(4));

  constructor() {
    const { port1, port2 } = new MessageChannel();
    const workerData: SocketThreadData = { port: port2, heartbeats: this.heartbeats };
    const program = `(${runSocketThread})(require('node:net'), require('node:worker_threads'))`;
    this.port = port1;
    this.worker = new Worker(program, { eval: true, workerData, transferList: [port2], execArgv: [], env: {} });
    this.worker.on('error', () => this.closeAll()).unref();
  }

  exchange(batch: MigrateBatch): MigrateReplies {
    const { port, heartbeats } = this;
    port.postMessage(batch, [batch.request.buffer]);
    for (;;) {
      const beats = Atomics.load(heartbeats, 0);
      const received = receiveMessageOnPort(port);
      if (received !== undefined) return received.message;
      if (Atomics.wait(heartbeats, 0, beats, LONGEST_SILENCE_MS) === 'timed-out') {
        this.closeAll();
        return { lines: [], failure: { stage: 'reading', isTimeout: true } };
      }
    }
  }

  close(connection: number): void {
    const message: SocketThreadMessage = { closes: connection };
    this.port.postMessage(message);
  }

  closeAll(): void {
    this.isClosed = true;
    this.port.close();
    void this.worker.terminate();
  }
}
