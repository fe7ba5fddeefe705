import type { Config } from '../../../core/config/config.ts';
import { ALL_DIRECTIVES, type DirectiveName } from '../../../core/config/directives/index.ts';
import { TLS_CONTEXT } from '../../../core/config/directives/tls.ts';
import type { Log } from '../../../core/config/log-level.ts';
import { messageOf } from '../../../core/text/thrown.ts';

/** Makes a step of CONFIG SET. As in Redis, the client gets the refusal and the log gets its cause. */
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

/** Has `load` run when a directive of the TLS context changes, or the one that turns this use of it on. */
export function followTlsDirectives(config: Config, log: Log, toggle: DirectiveName, load: () => void): void {
  const reload = loggingFailure(log, 'Unable to update TLS configuration. Check server logs.', load);
  for (const { name } of ALL_DIRECTIVES) if (name in TLS_CONTEXT || name === toggle) config.onChange(name, reload);
}
