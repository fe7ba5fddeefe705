export { CommandError, ConnectionError } from '../../core/typed-calls/errors.ts';
export type { Queued, Reply, Value } from '../../core/typed-calls/types.ts';
export type { Batch } from './batch.ts';
export type { Client } from './client.ts';
export { connect } from './connect.ts';
export type { ConnectOptions } from './connect-options.ts';
export type { Message, Subscription } from './subscription.ts';
