export type { DelayOptions, EmbeddedServer, FailOptions, ServerClock, ServerOptions } from './embedding/api.ts';
export { createServer } from './embedding/create-server.ts';
