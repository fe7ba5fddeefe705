import type * as Net from 'node:net';
import type * as Threads from 'node:worker_threads';

export type AcceptThreadMessage =
  | { readonly kind: 'listen'; readonly fd: number; readonly backlog: number }
  | { readonly kind: 'resume' | 'pause' }
  | { readonly kind: 'close'; readonly fd: number };

/** A connection that the thread has accepted and will not touch. */
export interface AcceptedDescriptor {
  readonly listener: number;
  readonly fd: number;
}

export interface AcceptThreadData {
  readonly port: Threads.MessagePort;
  /** How many messages the main thread has sent, and how many this thread has handled. */
  readonly sent: Int32Array;
  readonly handled: Int32Array;
}

/** The thread's whole program. It is passed as text, so it can use nothing from outside itself. */
export function runAcceptThread(net: typeof Net, threads: typeof Threads): void {
  const { port, sent, handled }: AcceptThreadData = threads.workerData;
  const closers = new Map<number, () => void>();
  let isAccepting = false;

  const listen = (listener: number, backlog: number): void => {
    const server = net.createServer({ pauseOnConnect: true }, (socket) => {
      const accepted: AcceptedDescriptor = { listener, fd: Reflect.get(socket, '_handle').fd };
      closers.set(accepted.fd, () => socket.destroy());
      port.postMessage(accepted);
    });
    // A connection that cannot be accepted here waits for the main thread.
    server.on('error', () => undefined).listen({ fd: listener, backlog, exclusive: true });
    closers.set(listener, () => server.close());
  };

  const handle = (message: AcceptThreadMessage): void => {
    if (message.kind === 'listen') {
      listen(message.fd, message.backlog);
    } else if (message.kind === 'close') {
      closers.get(message.fd)?.();
      closers.delete(message.fd);
    } else {
      isAccepting = message.kind === 'resume';
    }
  };

  // A listener cannot be paused. So to stop accepting, the thread blocks its own event loop.
  setInterval(() => {
    do {
      if (!isAccepting) Atomics.wait(sent, 0, Atomics.load(handled, 0));
      while (Atomics.load(handled, 0) < Atomics.load(sent, 0)) {
        handle(threads.receiveMessageOnPort(port)?.message);
        Atomics.add(handled, 0, 1);
        Atomics.notify(handled, 0);
      }
    } while (!isAccepting);
  }, 2);
}
