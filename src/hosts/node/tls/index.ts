// All of TLS, as one chunk that a server loads only if its configuration asks for TLS.

export { createTlsDialer } from './context.ts';
export { Handshakes } from './handshakes.ts';
