import { channel, subscribe, unsubscribe } from 'node:diagnostics_channel';
import type { Outcome } from './blocking-sockets-thread.ts';

// A server in the same thread could not answer a socket while MIGRATE waits, so it is called instead. Node's channels
// reach every subscriber of the thread at once, even one of another copy of this package.
const CHANNEL = 'kvforge:neighbours';

/** Stands in for a connection. */
export interface LocalConnection {
  exchange(requests: readonly (readonly Buffer[])[]): Outcome;
  end(): void;
}

/** Gives a visit if its server listens there. */
export type Door = (host: string, port: number) => LocalConnection | undefined;

interface Inquiry {
  readonly host: string;
  readonly port: number;
  visit: LocalConnection | undefined;
}

/** Returns the function that closes it again. */
export function registerLocalServer(door: Door): () => void {
  const onInquiry = (message: unknown): void => {
    const inquiry = message as Inquiry;
    inquiry.visit ??= door(inquiry.host, inquiry.port);
  };
  subscribe(CHANNEL, onInquiry);
  return () => unsubscribe(CHANNEL, onInquiry);
}

export function connectToLocalServer(host: string, port: number): LocalConnection | undefined {
  const inquiry: Inquiry = { host, port, visit: undefined };
  channel(CHANNEL).publish(inquiry);
  return inquiry.visit;
}
