import { channel, subscribe, unsubscribe } from 'node:diagnostics_channel';
import type { LocalConnection, LocalConnector } from '../../../core/platform/migrate-sockets.ts';

// A diagnostics channel reaches every subscriber on this thread synchronously, even one from another copy of this
// package. That copy may be of another release, so the channel's name and the fields of its message must not change.
const CHANNEL = 'kvforge:neighbours';

interface ConnectMessage {
  readonly host: string;
  readonly port: number;
  /** The server that listens there puts its connection here. */
  visit: LocalConnection | undefined;
}

export function registerLocalServer(connect: LocalConnector): () => void {
  const onMessage = (published: unknown): void => {
    const message = published as ConnectMessage;
    message.visit ??= connect(message.host, message.port);
  };
  subscribe(CHANNEL, onMessage);
  return () => unsubscribe(CHANNEL, onMessage);
}

export function connectToLocalServer(host: string, port: number): LocalConnection | undefined {
  const message: ConnectMessage = { host, port, visit: undefined };
  channel(CHANNEL).publish(message);
  return message.visit;
}
