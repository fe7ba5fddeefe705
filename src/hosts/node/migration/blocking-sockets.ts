import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from 'node:worker_threads';
import {
  type Order,
  type Outcome,
  runSocketThread,
  type SocketRequest,
  type ThreadData,
} from './blocking-sockets-thread.ts';

/** A thread that gives no sign of life for this long is taken for dead. */
const LONGEST_SILENCE_MS = 15_000;

/** Blocking sockets, which Node lacks: a thread does the talking while this one sleeps. */
export class BlockingSockets {
  isDead = false;
  private readonly worker: Worker;
  private readonly port: MessagePort;
  private readonly pulse = new Int32Array(new SharedArrayBuffer(4));

  constructor() {
    const { port1, port2 } = new MessageChannel();
    const workerData: ThreadData = { port: port2, pulse: this.pulse };
    const program = `(${runSocketThread})(require('node:net'), require('node:worker_threads'))`;
    this.port = port1;
    this.worker = new Worker(program, { eval: true, workerData, transferList: [port2], execArgv: [], env: {} });
    this.worker.on('error', () => this.dismiss()).unref();
  }

  /** The request's memory goes to the thread. */
  run(errand: SocketRequest): Outcome {
    const { port, pulse } = this;
    port.postMessage(errand, [errand.request.buffer]);
    for (;;) {
      const beats = Atomics.load(pulse, 0);
      const received = receiveMessageOnPort(port);
      if (received !== undefined) return received.message;
      if (Atomics.wait(pulse, 0, beats, LONGEST_SILENCE_MS) === 'timed-out') {
        this.dismiss();
        return { lines: [], failure: { stage: 'reading', isTimeout: true } };
      }
    }
  }

  close(link: number): void {
    const order: Order = { closes: link };
    this.port.postMessage(order);
  }

  /** Closes all links. */
  dismiss(): void {
    this.isDead = true;
    this.port.close();
    void this.worker.terminate();
  }
}
