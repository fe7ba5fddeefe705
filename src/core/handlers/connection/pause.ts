import type { Handler } from '../../engine/commands/handler.ts';
import { OK } from '../../resp/reply.ts';
import type { ConnectionServices } from './services.ts';

export const clientPause: Handler<'client|pause', ConnectionServices> = (_, { timeout, mode = 'all' }, { pause }) => {
  pause.extend(mode, timeout);
  return OK;
};

export const clientUnpause: Handler<'client|unpause', ConnectionServices> = (_, _args, { pause }) => {
  pause.end();
  return OK;
};
