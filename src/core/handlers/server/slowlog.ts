import type { Handler } from '../../engine/commands/handler.ts';
import { OK } from '../../resp/reply.ts';
import type { AdministrationServices } from './services.ts';

const DEFAULT_COUNT = 10;

export const slowlogGet: Handler<'slowlog|get', AdministrationServices> = (
  _,
  { count = DEFAULT_COUNT },
  { diagnostics: { slowLog } },
) => slowLog.latest(count < 0 ? slowLog.size : count);

export const slowlogLen: Handler<'slowlog|len', AdministrationServices> = (_context, _args, { diagnostics }) =>
  diagnostics.slowLog.size;

export const slowlogReset: Handler<'slowlog|reset', AdministrationServices> = (_context, _args, { diagnostics }) => {
  diagnostics.slowLog.clear();
  return OK;
};
