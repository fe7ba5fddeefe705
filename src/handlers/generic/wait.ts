import type { Handler } from '../handler.ts';

/** There are no replicas, so a wait for any ends only by its timeout. */
export const wait: Handler<'wait'> = ({ client }, { numreplicas, timeout }, { blocking }) =>
  numreplicas <= 0 ? 0 : blocking.wait(client, { keys: [], timeoutMs: timeout, timedOut: 0 });

export const waitaof: Handler<'waitaof'> = ({ client }, { numlocal, numreplicas, timeout }, { appendOnly }) =>
  appendOnly.waiters.wait(client, [numlocal === 0 ? 0 : 1, numreplicas], timeout);
