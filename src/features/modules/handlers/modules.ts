import { binaryToText, textToBinary } from '../../../core/bytes/bytes.ts';
import type { Handler } from '../../../core/engine/commands/handler.ts';
import { OK, ReplyError } from '../../../core/resp/reply.ts';
import { ModuleLoadError } from '../errors.ts';
import type { ModuleLoadRequest } from '../loading/loaded-module.ts';
import type { ModuleService } from '../service.ts';
import type { ModuleServices } from './services.ts';

const LOAD_FAILED = 'ERR Error loading the extension. Please check the server logs.';

export const moduleList: Handler<'module|list', ModuleServices> = (_context, _args, { modules }) => modules.list();

export const moduleLoad: Handler<'module|load', ModuleServices> = (_, { path, args }, { modules }) =>
  load(modules, { path, args });

export const moduleLoadex: Handler<'module|loadex', ModuleServices> = (_, { path, configs, tail }, { modules }) =>
  load(modules, { path, args: tail?.args ?? [], config: configs.map(({ name, value }) => [name, value]) });

export const moduleUnload: Handler<'module|unload', ModuleServices> = (_, { name }, { modules, log }) => {
  const reason = modules.unload(name);
  if (reason === undefined) return OK;
  log('warning', `Could not unload the module ${binaryToText(name)}: ${reason}`);
  throw new ReplyError(`ERR Error unloading module: ${reason}`);
};

function load(modules: ModuleService, request: ModuleLoadRequest): typeof OK {
  try {
    modules.load(request);
    return OK;
  } catch (thrown) {
    if (!(thrown instanceof ModuleLoadError)) throw thrown;
    // The reply adds the cause, because an embedded server has no log to check. An unreadable file gets Redis's exact
    // text.
    throw new ReplyError(
      thrown.isUnreadable ? LOAD_FAILED : `${LOAD_FAILED} The cause: ${textToBinary(thrown.message)}`,
    );
  }
}
