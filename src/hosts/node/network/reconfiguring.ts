import type { Config } from '../../../core/config/config.ts';
import { ALL_DIRECTIVES, type DirectiveName } from '../../../core/config/directives/index.ts';
import { TLS_CONTEXT } from '../../../core/config/directives/tls.ts';
import type { Log } from '../../../core/config/log-level.ts';
import { messageOf } from '../../../core/text/thrown.ts';

/** Wraps a step of CONFIG SET. If it fails, the client gets `refusal` and the log gets the cause, as in Redis. */
export function loggingFailure(log: Log, refusal: string, step: () => void): () => void {
  return () => {
    try {
      step();
    } catch (cause) {
      log('warning', messageOf(cause));
      throw new Error(refusal, { cause });
    }
  };
}

/** Calls `load` when a TLS directive changes, or when `toggle` does, which turns TLS on for one kind of socket. */
export function followTlsDirectives(config: Config, log: Log, toggle: DirectiveName, load: () => void): void {
  const reload = loggingFailure(log, 'Unable to update TLS configuration. Check server logs.', load);
  for (const { name } of ALL_DIRECTIVES) if (name in TLS_CONTEXT || name === toggle) config.onChange(name, reload);
}
