import type { Handler } from '../handler.ts';

export const clientUnblock: Handler<'client|unblock'> = (_, { clientId, unblockType }, { clients, blocking }) => {
  const target = clients.withId(clientId);
  return target !== undefined && blocking.unblock(target, unblockType === 'error') ? 1 : 0;
};
