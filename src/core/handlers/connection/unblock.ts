import type { Handler } from '../../engine/commands/handler.ts';
import type { ConnectionServices } from './services.ts';

export const clientUnblock: Handler<'client|unblock', ConnectionServices> = (
  _,
  { clientId, unblockType },
  { clients, blocking },
) => {
  const target = clients.withId(clientId);
  return target !== undefined && blocking.unblock(target, unblockType === 'error') ? 1 : 0;
};
