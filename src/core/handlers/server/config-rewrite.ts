import type { Handler } from '../../engine/commands/handler.ts';
import { OK } from '../../resp/reply.ts';
import { rewriteFile } from './rewrite-file.ts';
import type { AdministrationServices } from './services.ts';

export const configRewrite: Handler<'config|rewrite', AdministrationServices> = (_context, _args, services) => {
  rewriteFile(services, { withDefaults: false }, 'Rewriting config file');
  return OK;
};
