import type { Handler } from '../../../core/engine/commands/handler.ts';
import { refuse } from '../../../core/resp/errors.ts';
import { OK, ReplyError } from '../../../core/resp/reply.ts';
import type { ScriptingServices } from './services.ts';

const POLICIES = ['append', 'replace', 'flush'] as const;
const BAD_POLICY = new ReplyError('ERR Wrong restore policy given, value should be either FLUSH, APPEND or REPLACE.');

export const functionDump: Handler<'function|dump', ScriptingServices> = (_context, _args, { scripting, payloads }) =>
  payloads.ofLibraries(scripting.libraries.all.map(({ source }) => source));

export const functionRestore: Handler<'function|restore', ScriptingServices> = (
  _,
  args,
  { scripting, payloads, effects },
) => {
  const policy = POLICIES.find((name) => args.policy?.isToken(name.toUpperCase()) ?? true) ?? refuse(BAD_POLICY);
  scripting.libraries.load(payloads.readLibraries(args.serializedValue), { policy, isRestoring: true });
  effects.dirty++;
  return OK;
};
