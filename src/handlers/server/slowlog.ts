import { OK } from '../../resp/reply.ts';
import type { Handler } from '../handler.ts';

const DEFAULT_COUNT = 10;

export const slowlogGet: Handler<'slowlog|get'> = (_, { count = DEFAULT_COUNT }, { diagnostics: { slowLog } }) =>
  slowLog.latest(count < 0 ? slowLog.size : count);

export const slowlogLen: Handler<'slowlog|len'> = (_context, _args, { diagnostics }) => diagnostics.slowLog.size;

export const slowlogReset: Handler<'slowlog|reset'> = (_context, _args, { diagnostics }) => {
  diagnostics.slowLog.clear();
  return OK;
};
