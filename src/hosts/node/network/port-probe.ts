import type * as Net from 'node:net';
import type * as Threads from 'node:worker_threads';
import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';

const LONGEST_WAIT_MS = 15_000;

interface ProbeData {
  readonly options: Net.ListenOptions;
  /** Gets the failure, if there is one. */
  readonly port: Threads.MessagePort;
  /** Becomes 1 when the probe has let go of the address. */
  readonly isDone: Int32Array;
}

/**
 * Throws what `listen` would report for these options. Node's public API cannot tell that synchronously, so a
 * short-lived thread listens at the very same address and closes again while this thread waits.
 */
export function requireFreePort(options: Net.ListenOptions): void {
  const { port1, port2 } = new MessageChannel();
  const workerData: ProbeData = { options, port: port2, isDone: new Int32Array(new SharedArrayBuffer(4)) };
  const program = `(${runProbe})(require('node:net'), require('node:worker_threads'))`;
  const worker = new Worker(program, { eval: true, workerData, transferList: [port2], execArgv: [], env: {} });
  // A thread that fails to start shows as the time-out below.
  worker.on('error', () => undefined).unref();
  const outcome = Atomics.wait(workerData.isDone, 0, 0, LONGEST_WAIT_MS);
  const failure = receiveMessageOnPort(port1)?.message;
  port1.close();
  void worker.terminate();
  if (outcome === 'timed-out') throw new Error('The thread that checks the port did not answer');
  if (failure !== undefined) throw Object.assign(new Error(), failure);
}

/** The thread's whole program. It is passed as text, so it can use nothing from outside itself. */
function runProbe(net: typeof Net, threads: typeof Threads): void {
  const { options, port, isDone }: ProbeData = threads.workerData;
  const finish = (): void => {
    Atomics.store(isDone, 0, 1);
    Atomics.notify(isDone, 0);
  };
  const server = net.createServer((socket) => socket.destroy());
  server.on('error', ({ message, code, errno }: NodeJS.ErrnoException) => {
    port.postMessage({ message, code, errno });
    finish();
  });
  server.listen(options, () => server.close(finish));
}
