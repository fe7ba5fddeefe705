/** The client's end of a byte stream to a server. */
export interface ClientTransport {
  /** The transport may keep the buffer, so the caller must not reuse it. */
  write(bytes: Buffer): void;
  close(): void;
}

/** What a transport reports. It may do so at any time, even from inside `write`. */
export interface TransportEvents {
  data(bytes: Buffer): void;
  closed(error?: Error): void;
}

export type OpenTransport = (events: TransportEvents) => ClientTransport;
