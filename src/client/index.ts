export type { Batch } from './batch.ts';
export type { Client } from './client.ts';
export { connect } from './connect.ts';
export type { ConnectOptions } from './connect-options.ts';
export { CommandError, ConnectionError } from './errors.ts';
export type { Message, Subscription } from './subscription.ts';
export type { Queued, Reply, Value } from './types.ts';
