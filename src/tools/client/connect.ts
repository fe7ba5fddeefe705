import { connect as connectPlain, isIP, type Socket } from 'node:net';
import { ConnectionError } from '../../core/typed-calls/errors.ts';
import { type Client, clientOn, greet } from './client.ts';
import { type ConnectOptions, type ConnectSettings, settingsOf } from './connect-options.ts';
import { ClientConnection } from './connection.ts';
import type { ClientTransport, TransportEvents } from './transport.ts';

/** How long a connection is silent before TCP checks that the server is still there. */
const KEEP_ALIVE_MS = 30_000;

/** Connects to kvforge, Redis or Valkey, and resolves when the client is logged in and has its database. */
export async function connect(target: string | URL | ConnectOptions = {}): Promise<Client> {
  const settings = settingsOf(target);
  const dial = await dialler(settings);
  const connection = new ClientConnection((events) => transportOf(dial(), events));
  const client = clientOn(connection);
  const timer = setTimeout(() => {
    connection.close(new ConnectionError('ETIMEDOUT', `The server did not answer in ${settings.connectTimeout} ms`));
  }, settings.connectTimeout);
  try {
    await greet(client, settings);
    if (settings.db) await client.select(settings.db);
    return client;
  } catch (error) {
    connection.close();
    throw error;
  } finally {
    clearTimeout(timer);
  }
}

async function dialler({ host, port, path, tls }: ConnectSettings): Promise<() => Socket> {
  const address = path === undefined ? { host, port } : { path };
  if (!tls) return () => connectPlain(address);
  // Loaded only here, because it takes longer than all of the client.
  const { connect: connectSecure } = await import('node:tls');
  const name = isIP(host) === 0 ? { servername: host } : {};
  return () => connectSecure({ ...name, ...(tls === true ? {} : tls), ...address });
}

function transportOf(socket: Socket, { data, closed }: TransportEvents): ClientTransport {
  socket.setNoDelay(true).setKeepAlive(true, KEEP_ALIVE_MS);
  socket
    .on('data', data)
    .on('error', closed)
    .on('close', () => closed());
  return { write: (bytes) => socket.write(bytes), close: () => socket.destroy() };
}
