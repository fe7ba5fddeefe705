import { once } from 'node:events';
import { connect, type Socket } from 'node:net';
import { type Load, redisBenchmark } from './load.ts';
import { LOOPBACK } from './server.ts';

const SUBSCRIBERS = 50;
const MESSAGE = 'x'.repeat(32);
const CONFIRMATION_BYTES = '*3\r\n$9\r\nsubscribe\r\n$4\r\nnews\r\n:1\r\n'.length;
const MESSAGE_BYTES = `*3\r\n$7\r\nmessage\r\n$4\r\nnews\r\n$32\r\n${MESSAGE}\r\n`.length;

/** A `Load` whose operation is a PUBLISH that has reached every subscriber. */
export const fanOut: Load = async (trial) => {
  const sockets = Array.from({ length: SUBSCRIBERS }, () => connect(trial.server.port, LOOPBACK));
  try {
    for (const socket of sockets) socket.write('SUBSCRIBE news\r\n');
    await Promise.all(sockets.map((socket) => receive(socket, CONFIRMATION_BYTES)));
    const firstMessage = once(sockets[0], 'data').then(() => performance.now());
    const deliveries = Promise.all(sockets.map((socket) => receive(socket, MESSAGE_BYTES * trial.operations)));
    const [began, ended] = await Promise.all([
      firstMessage,
      deliveries.then(() => performance.now()),
      redisBenchmark(['PUBLISH', 'news', MESSAGE])(trial),
    ]);
    return (ended - began) / 1000;
  } finally {
    for (const socket of sockets) socket.destroy();
  }
};

function receive(socket: Socket, bytes: number): Promise<void> {
  let left = bytes;
  return new Promise((resolve, reject) => {
    socket.on('error', reject).on('close', () => reject(new Error('a subscriber was disconnected')));
    socket.on('data', ({ length }) => {
      left -= length;
      if (left <= 0) resolve();
    });
  });
}
