import type { Argv } from '../../../core/bytes/bytes.ts';
import type { Client } from '../../../core/engine/clients/client.ts';
import type { Handler } from '../../../core/engine/commands/handler.ts';
import { refuse } from '../../../core/resp/errors.ts';
import { OK, type Reply, ReplyError, Status } from '../../../core/resp/reply.ts';
import { type CachedScript, NO_SCRIPT, SHA_LENGTH } from '../script-cache.ts';
import type { Scripting } from '../scripting.ts';
import type { ScriptingServices } from './services.ts';

/**
 * The reply to EVAL after SCRIPT DEBUG, in the debugger's format. SCRIPT DEBUG itself cannot just fail: `redis-cli
 * --ldb` ignores its reply, and would then really run a script that the user expects to step through and roll back.
 */
const NO_DEBUGGER = [
  new Status(
    '<error> This server has no Lua step debugger, so the script was not run. SCRIPT DEBUG NO leaves this mode.',
  ),
];
const NO_DIGEST_IN_DEBUGGER = new ReplyError('ERR Please use EVAL instead of EVALSHA for debugging');

export const evaluate: Handler<'eval', ScriptingServices> = bySource(false);

export const evalRo: Handler<'eval_ro', ScriptingServices> = bySource(true);
export const evalsha: Handler<'evalsha', ScriptingServices> = byDigest(false);
export const evalshaRo: Handler<'evalsha_ro', ScriptingServices> = byDigest(true);

/** The estimated heap use of a cached script, apart from its source. */
const SCRIPT_HEAP_BYTES = 1024;

export const scriptLoad: Handler<'script|load', ScriptingServices> = ({ db }, { script }, { scripting }) => {
  db.store.heap.requireToKeep(script.length + SCRIPT_HEAP_BYTES);
  return scripting.cache.load(script).sha;
};

export const scriptExists: Handler<'script|exists', ScriptingServices> = (_, { digests }, { scripting }) =>
  digests.map((digest) => (scripting.cache.find(digest) === undefined ? 0 : 1));

export const scriptFlush: Handler<'script|flush', ScriptingServices> = (_context, _arguments, { scripting }) => {
  scripting.cache.flush();
  return OK;
};

export const scriptKill: Handler<'script|kill', ScriptingServices> = (_context, _args, { scripting }) => {
  scripting.runner.kill('script');
  return OK;
};

export const scriptDebug: Handler<'script|debug', ScriptingServices> = ({ client }, { mode }, { scripting }) => {
  if (mode === 'no') scripting.debugging.delete(client);
  else scripting.debugging.add(client);
  return OK;
};

function bySource(isReadOnly: boolean): Handler<'eval', ScriptingServices> {
  return ({ client }, { script, keys, args }, { scripting }) =>
    scripting.debugging.has(client)
      ? NO_DEBUGGER
      : run(scripting, scripting.cache.loadForEval(script), client, isReadOnly, keys, args);
}

function byDigest(isReadOnly: boolean): Handler<'evalsha', ScriptingServices> {
  return ({ client }, { sha1, rest }, { scripting }) => {
    if (sha1.length !== SHA_LENGTH) throw NO_SCRIPT;
    if (scripting.debugging.has(client)) throw NO_DIGEST_IN_DEBUGGER;
    const { keys, args } = rest();
    return run(scripting, scripting.cache.find(sha1) ?? refuse(NO_SCRIPT), client, isReadOnly, keys, args);
  };
}

function run(
  { cache, runner }: Scripting,
  script: CachedScript,
  caller: Client,
  isReadOnlyCall: boolean,
  keys: Argv,
  args: Argv,
): Reply {
  const { sha, flags, compiled } = script;
  cache.markUsed(script);
  return runner.run({ kind: 'script', name: sha, flags, caller, isReadOnlyCall, keys, args }, compiled);
}
