import { Bytes } from '../../../core/bytes/bytes.ts';
import { matchesGlob } from '../../../core/bytes/glob.ts';
import { mapLazily } from '../../../core/bytes/lazy-list.ts';
import type { Handler } from '../../../core/engine/commands/handler.ts';
import { namesOfFlags } from '../../../core/engine/execution/script-flags.ts';
import { echoed, refuse } from '../../../core/resp/errors.ts';
import { MapReply, OK, ReplyError, statusSet } from '../../../core/resp/reply.ts';
import type { ScriptingServices } from './services.ts';

const NO_FUNCTION = new ReplyError('ERR Function not found');
const NO_LIBRARY = new ReplyError('ERR Library not found');

export const fcall: Handler<'fcall', ScriptingServices> = callFunction(false);
export const fcallRo: Handler<'fcall_ro', ScriptingServices> = callFunction(true);

export const functionLoad: Handler<'function|load', ScriptingServices> = (
  _,
  { replace, unknownOptions, functionCode },
  { scripting, effects },
) => {
  if (unknownOptions.length > 0) throw new ReplyError(`ERR Unknown option given: ${echoed(unknownOptions[0])}`);
  const [{ name }] = scripting.libraries.load([functionCode], { policy: replace ? 'replace' : 'append' });
  effects.dirty++;
  return name;
};

export const functionDelete: Handler<'function|delete', ScriptingServices> = (
  _,
  { libraryName },
  { scripting, effects },
) => {
  if (!scripting.libraries.delete(libraryName)) throw NO_LIBRARY;
  effects.dirty++;
  return OK;
};

export const functionFlush: Handler<'function|flush', ScriptingServices> = (
  _context,
  _arguments,
  { scripting, effects },
) => {
  scripting.libraries.flush();
  effects.dirty++;
  return OK;
};

export const functionKill: Handler<'function|kill', ScriptingServices> = (_context, _args, { scripting }) => {
  scripting.runner.kill('function');
  return OK;
};

export const functionList: Handler<'function|list', ScriptingServices> = (_, { pattern, withcode }, { scripting }) =>
  mapLazily(
    scripting.libraries.all.filter(({ name }) => pattern === undefined || matchesGlob(pattern, Bytes.from(name), true)),
    ({ name, engine, compiled, source }) => ({
      library_name: name,
      engine: engine.name,
      functions: compiled.functions.map(({ name, description = null, flags }) => ({
        name,
        description,
        flags: statusSet(namesOfFlags(flags)),
      })),
      library_code: withcode ? source : undefined,
    }),
  );

export const functionStats: Handler<'function|stats', ScriptingServices> = (_context, _args, { scripting }) => {
  const { runner, engines, libraries } = scripting;
  const { current } = runner;
  if (current?.kind === 'script') throw runner.busyError;
  return {
    running_script:
      current === undefined
        ? null
        : { name: current.name, command: current.request, duration_ms: Math.floor(current.elapsedMs) },
    engines: new MapReply(
      engines.all.map((engine) => {
        const own = libraries.all.filter((library) => library.engine === engine);
        const functionCount = own.reduce((sum, { compiled }) => sum + compiled.functions.length, 0);
        return [engine.name, { libraries_count: own.length, functions_count: functionCount }];
      }),
    ),
  };
};

function callFunction(isReadOnlyCall: boolean): Handler<'fcall', ScriptingServices> {
  return ({ client }, { name: wanted, rest }, { scripting }) => {
    const { name, flags, library } = scripting.libraries.findFunction(wanted) ?? refuse(NO_FUNCTION);
    const { keys, args } = rest();
    return scripting.runner.run(
      { kind: 'function', name, flags, caller: client, isReadOnlyCall, keys, args },
      { call: (run) => library.compiled.call(name, run) },
    );
  };
}
