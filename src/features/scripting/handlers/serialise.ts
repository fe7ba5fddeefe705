import type { Handler } from '../../../core/engine/commands/handler.ts';
import { OK } from '../../../core/resp/reply.ts';
import type { ScriptingServices } from './services.ts';

export const functionDump: Handler<'function|dump', ScriptingServices> = (_context, _args, { scripting, payloads }) =>
  payloads.ofLibraries(scripting.libraries.all.map(({ source }) => source));

export const functionRestore: Handler<'function|restore', ScriptingServices> = (
  _,
  { serializedValue, policy = 'append' },
  { scripting, payloads, effects },
) => {
  scripting.libraries.load(payloads.readLibraries(serializedValue), { policy, isRestoring: true });
  effects.dirty++;
  return OK;
};
