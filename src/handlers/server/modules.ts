import type { LoadOrder } from '../../modules/loaded-module.ts';
import { LoadFailure, type Modules } from '../../modules/modules.ts';
import { binaryToText, textToBinary } from '../../resp/bytes.ts';
import { OK, ReplyError } from '../../resp/reply.ts';
import type { Handler } from '../handler.ts';

const LOAD_FAILED = 'ERR Error loading the extension. Please check the server logs.';

export const moduleList: Handler<'module|list'> = (_context, _args, { modules }) => modules.list();

export const moduleLoad: Handler<'module|load'> = (_, { path, args }, { modules }) => load(modules, { path, args });

export const moduleLoadex: Handler<'module|loadex'> = (_, { path, configs, tail }, { modules }) =>
  load(modules, { path, args: tail?.args ?? [], config: configs.map(({ name, value }) => [name, value]) });

export const moduleUnload: Handler<'module|unload'> = (_, { name }, { modules, log }) => {
  const reason = modules.unload(name);
  if (reason === undefined) return OK;
  log('warning', `Could not unload the module ${binaryToText(name)}: ${reason}`);
  throw new ReplyError(`ERR Error unloading module: ${reason}`);
};

function load(modules: Modules, order: LoadOrder): typeof OK {
  try {
    modules.load(order);
    return OK;
  } catch (thrown) {
    if (!(thrown instanceof LoadFailure)) throw thrown;
    // An embedded server has no log to check. A missing file gets Redis's very words.
    throw new ReplyError(
      thrown.isUnreadable ? LOAD_FAILED : `${LOAD_FAILED} The cause: ${textToBinary(thrown.message)}`,
    );
  }
}
