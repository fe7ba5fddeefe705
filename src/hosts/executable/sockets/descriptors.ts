import { type Server, Socket, type SocketConstructorOpts } from 'node:net';

/** The internal object in which Node keeps an open descriptor. */
export interface NodeHandle {
  readonly fd: number;
  /** Closes the descriptor before it returns. */
  close(callback?: () => void): void;
}

/** Undefined under TLS, where there are no descriptors, as on Windows, and where Node's internals have changed. */
export function handleOf(owner: Socket | Server): NodeHandle | undefined {
  return hasDescriptor(owner) ? owner._handle : undefined;
}

/** For CLIENT LIST only. It is -1 where there is none. */
export function descriptorOf(socket: Socket): number {
  const handle: unknown = Reflect.get(socket, '_handle');
  const fd: unknown = typeof handle === 'object' && handle !== null ? Reflect.get(handle, 'fd') : undefined;
  return typeof fd === 'number' && fd >= 0 ? fd : -1;
}

/** A socket for a connected descriptor, paused as an accepted one is. */
export function socketFor(fd: number): Socket {
  const options: SocketConstructorOpts & { pauseOnCreate: boolean } = {
    fd,
    readable: true,
    writable: true,
    pauseOnCreate: true,
  };
  return new Socket(options);
}

function hasDescriptor<Owner extends Socket | Server>(owner: Owner): owner is Owner & { readonly _handle: NodeHandle } {
  const handle: unknown = Reflect.get(owner, '_handle');
  if (typeof handle !== 'object' || handle === null || 'encrypted' in owner) return false;
  return 'useUserBuffer' in handle && 'fd' in handle && typeof handle.fd === 'number' && handle.fd >= 0;
}
