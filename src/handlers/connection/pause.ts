import { OK } from '../../resp/reply.ts';
import type { Handler } from '../handler.ts';

export const clientPause: Handler<'client|pause'> = (_, { timeout, mode = 'all' }, { pause }) => {
  pause.extend(mode, timeout);
  return OK;
};

export const clientUnpause: Handler<'client|unpause'> = (_, _args, { pause }) => {
  pause.end();
  return OK;
};
