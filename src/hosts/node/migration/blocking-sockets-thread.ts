import type * as Net from 'node:net';
import type * as Threads from 'node:worker_threads';
import type { MigrateBatch, MigrateReplies } from '../../../core/platform/migrate-sockets.ts';

export type SocketThreadMessage = MigrateBatch | { readonly closes: number };

export interface SocketThreadData {
  readonly port: Threads.MessagePort;
  /** Goes up with each result, and once a second while a batch is under way, to show that the thread is alive. */
  readonly heartbeats: Int32Array;
}

/** The thread's whole program. It is passed as text, so it can use nothing from outside itself. */
export function runSocketThread(net: typeof Net, threads: typeof Threads): void {
  const LONGEST_LINE = 65_536;
  const HEARTBEAT_MS = 1000;
  const { port, heartbeats }: SocketThreadData = threads.workerData;
  const sockets = new Map<number, Net.Socket>();

  const beat = (): void => {
    Atomics.add(heartbeats, 0, 1);
    Atomics.notify(heartbeats, 0);
  };

  const close = (connection: number): void => {
    sockets.get(connection)?.destroy();
    sockets.delete(connection);
  };

  const open = ({ connection, target }: MigrateBatch): Net.Socket | undefined => {
    if (target === undefined) return sockets.get(connection);
    const socket = net.connect({ ...target, noDelay: true }).setEncoding('latin1');
    sockets.set(connection, socket);
    return socket.on('error', () => close(connection)).on('close', () => close(connection));
  };

  const exchange = (socket: Net.Socket, batch: MigrateBatch, finish: (replies: MigrateReplies) => void): void => {
    const lines: string[] = [];
    let rest = '';
    let isConnected = batch.target === undefined;
    let isWritten = false;
    const end = (failure?: MigrateReplies['failure']): void => {
      socket.setTimeout(0).removeAllListeners('data').off('timeout', onTimeout).off('close', onClose);
      // Bytes that nobody asked for would be taken for the next batch's replies.
      socket.on('data', () => close(batch.connection));
      if (failure !== undefined || rest !== '' || lines.length > batch.replyCount) close(batch.connection);
      finish({ lines: lines.slice(0, batch.replyCount), failure });
    };
    const fail = (isTimeout: boolean): void =>
      end({ stage: isConnected ? (isWritten ? 'reading' : 'writing') : 'connecting', isTimeout });
    const onTimeout = (): void => fail(true);
    const onClose = (): void => fail(false);
    socket.removeAllListeners('data').setTimeout(batch.timeoutMs).on('timeout', onTimeout).on('close', onClose);
    socket.on('data', (text: string) => {
      const parts = (rest + text).split('\r\n');
      rest = parts.pop() ?? '';
      for (const line of parts) lines.push(line);
      if (lines.length >= batch.replyCount) end();
      else if (rest.length > LONGEST_LINE) fail(false);
    });
    if (!isConnected) {
      socket.once('connect', () => {
        isConnected = true;
      });
    }
    socket.write(batch.request, (error) => {
      isWritten = !error;
    });
  };

  const run = (batch: MigrateBatch): void => {
    const beating = setInterval(beat, HEARTBEAT_MS);
    const finish = (replies: MigrateReplies): void => {
      clearInterval(beating);
      port.postMessage(replies);
      beat();
    };
    const socket = open(batch);
    if (socket === undefined) finish({ lines: [], failure: { stage: 'writing', isTimeout: false } });
    else exchange(socket, batch, finish);
  };

  port.on('message', (message: SocketThreadMessage) => ('closes' in message ? close(message.closes) : run(message)));
}
