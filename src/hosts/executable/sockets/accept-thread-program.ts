import type * as Net from 'node:net';
import type * as Threads from 'node:worker_threads';

export type Order =
  | { readonly kind: 'listen'; readonly fd: number; readonly backlog: number }
  | { readonly kind: 'work' | 'rest' }
  | { readonly kind: 'close'; readonly fd: number };

/** A connection that the thread has accepted and will not touch. */
export interface Arrival {
  readonly listener: number;
  readonly fd: number;
}

export interface ThreadData {
  readonly port: Threads.MessagePort;
  /** How many orders have been given, and how many carried out. */
  readonly given: Int32Array;
  readonly done: Int32Array;
}

/** The whole program of the doorman's thread. It travels as text, so it can use nothing from outside itself. */
export function runAcceptThread(net: typeof Net, threads: typeof Threads): void {
  const { port, given, done }: ThreadData = threads.workerData;
  const closers = new Map<number, () => void>();
  let isWorking = false;

  const listen = (listener: number, backlog: number): void => {
    const server = net.createServer({ pauseOnConnect: true }, (socket) => {
      const arrival: Arrival = { listener, fd: Reflect.get(socket, '_handle').fd };
      closers.set(arrival.fd, () => socket.destroy());
      port.postMessage(arrival);
    });
    // A connection that cannot be accepted here waits for the main thread.
    server.on('error', () => undefined).listen({ fd: listener, backlog, exclusive: true });
    closers.set(listener, () => server.close());
  };

  const obey = (order: Order): void => {
    if (order.kind === 'listen') {
      listen(order.fd, order.backlog);
    } else if (order.kind === 'close') {
      closers.get(order.fd)?.();
      closers.delete(order.fd);
    } else {
      isWorking = order.kind === 'work';
    }
  };

  // A listener cannot be paused. So to rest, the thread keeps its own event loop from turning.
  setInterval(() => {
    do {
      if (!isWorking) Atomics.wait(given, 0, Atomics.load(done, 0));
      while (Atomics.load(done, 0) < Atomics.load(given, 0)) {
        obey(threads.receiveMessageOnPort(port)?.message);
        Atomics.add(done, 0, 1);
        Atomics.notify(done, 0);
      }
    } while (!isWorking);
  }, 2);
}
