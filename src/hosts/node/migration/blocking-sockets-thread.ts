import type * as Net from 'node:net';
import type * as Threads from 'node:worker_threads';

export interface SocketRequest {
  /** Names the connection. */
  readonly link: number;
  /** Given for a link's first errand. */
  readonly target: { readonly host: string; readonly port: number } | undefined;
  readonly request: Uint8Array<ArrayBuffer>;
  readonly replyCount: number;
  /** The longest time without progress. */
  readonly timeoutMs: number;
}

export interface Outcome {
  /** The replies that came, a line each. */
  readonly lines: readonly string[];
  /** The link is closed after it. */
  readonly failure?: { readonly stage: 'connecting' | 'writing' | 'reading'; readonly isTimeout: boolean };
}

export type Order = SocketRequest | { readonly closes: number };

export interface ThreadData {
  readonly port: Threads.MessagePort;
  /** Raised with each outcome, and now and then while an errand lasts. */
  readonly pulse: Int32Array;
}

/** The whole program of the sockets's thread. It travels as text, so it can use nothing from outside itself. */
export function runSocketThread(net: typeof Net, threads: typeof Threads): void {
  const LONGEST_LINE = 65_536;
  const PULSE_MS = 1000;
  const { port, pulse }: ThreadData = threads.workerData;
  const sockets = new Map<number, Net.Socket>();

  const beat = (): void => {
    Atomics.add(pulse, 0, 1);
    Atomics.notify(pulse, 0);
  };

  const close = (link: number): void => {
    sockets.get(link)?.destroy();
    sockets.delete(link);
  };

  const open = ({ link, target }: SocketRequest): Net.Socket | undefined => {
    if (target === undefined) return sockets.get(link);
    const socket = net.connect({ ...target, noDelay: true }).setEncoding('latin1');
    sockets.set(link, socket);
    return socket.on('error', () => close(link)).on('close', () => close(link));
  };

  const exchange = (socket: Net.Socket, errand: SocketRequest, finish: (outcome: Outcome) => void): void => {
    const lines: string[] = [];
    let rest = '';
    let isConnected = errand.target === undefined;
    let isWritten = false;
    const end = (failure?: Outcome['failure']): void => {
      socket.setTimeout(0).removeAllListeners('data').off('timeout', onTimeout).off('close', onClose);
      // Bytes that nobody asked for would be taken for the next errand's replies.
      socket.on('data', () => close(errand.link));
      if (failure !== undefined || rest !== '' || lines.length > errand.replyCount) close(errand.link);
      finish({ lines: lines.slice(0, errand.replyCount), failure });
    };
    const fail = (isTimeout: boolean): void =>
      end({ stage: isConnected ? (isWritten ? 'reading' : 'writing') : 'connecting', isTimeout });
    const onTimeout = (): void => fail(true);
    const onClose = (): void => fail(false);
    socket.removeAllListeners('data').setTimeout(errand.timeoutMs).on('timeout', onTimeout).on('close', onClose);
    socket.on('data', (text: string) => {
      const parts = (rest + text).split('\r\n');
      rest = parts.pop() ?? '';
      for (const line of parts) lines.push(line);
      if (lines.length >= errand.replyCount) end();
      else if (rest.length > LONGEST_LINE) fail(false);
    });
    if (!isConnected) {
      socket.once('connect', () => {
        isConnected = true;
      });
    }
    socket.write(errand.request, (error) => {
      isWritten = !error;
    });
  };

  const run = (errand: SocketRequest): void => {
    const beating = setInterval(beat, PULSE_MS);
    const finish = (outcome: Outcome): void => {
      clearInterval(beating);
      port.postMessage(outcome);
      beat();
    };
    const socket = open(errand);
    if (socket === undefined) finish({ lines: [], failure: { stage: 'writing', isTimeout: false } });
    else exchange(socket, errand, finish);
  };

  port.on('message', (order: Order) => ('closes' in order ? close(order.closes) : run(order)));
}
