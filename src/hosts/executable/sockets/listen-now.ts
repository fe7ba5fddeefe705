import net, { isIP, type Server } from 'node:net';
import { getSystemErrorName } from 'node:util';

/** An unconnected TCP handle of Node's. */
interface BoundHandle {
  listen(backlog: number): number;
  close(): void;
}

/** A failure is a negative error number. */
type Bind = (address: string, port: number, family: number, fd: undefined, flags: number) => BoundHandle | number;

const IPV6_ONLY = 1;

/** Listens before it returns, by taking the two internal steps that `Server.listen` would take a tick later. */
export function listenNow(server: Server, address: string, port: number, backlog: number): void {
  const bind: Bind | undefined = Reflect.get(net, '_createServerHandle');
  const adopt: unknown = Reflect.get(server, '_listen2');
  if (typeof bind !== 'function' || typeof adopt !== 'function') {
    throw new Error('This version of Node cannot open a listener while the server runs');
  }
  const family = isIP(address);
  const handle = bind(address, port, family, undefined, family === 6 ? IPV6_ONLY : 0);
  if (typeof handle === 'number') throw systemError(handle);
  // A port that is taken shows only here.
  const status = handle.listen(backlog);
  if (status !== 0) {
    handle.close();
    throw systemError(status);
  }
  Reflect.set(server, '_handle', handle);
  adopt.call(server, address, port, family, backlog);
}

function systemError(errno: number): Error {
  const code = getSystemErrorName(errno);
  return Object.assign(new Error(code), { errno, code });
}
