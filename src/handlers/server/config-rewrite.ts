import { OK } from '../../resp/reply.ts';
import type { Handler } from '../handler.ts';
import { rewriteFile } from './rewrite-file.ts';

export const configRewrite: Handler<'config|rewrite'> = (_context, _args, services) => {
  rewriteFile(services, { withDefaults: false }, 'Rewriting config file');
  return OK;
};
