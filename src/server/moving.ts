import type { Config } from '../config/config.ts';
import { ALL_DIRECTIVES } from '../config/directives/index.ts';
import { TLS_CONTEXT } from '../config/directives/tls.ts';
import type { Log } from '../config/log-level.ts';
import { messageOf } from '../text/thrown.ts';
import type { Listeners } from './listeners.ts';

/** Has CONFIG SET move the listeners and reload TLS. As in Redis, the cause of a failure goes to the log. */
export function followListenerDirectives(config: Config, listeners: Listeners, log: Log): void {
  const logging = (refusal: string, step: () => void) => (): void => {
    try {
      step();
    } catch (cause) {
      log('warning', messageOf(cause));
      throw new Error(refusal, { cause });
    }
  };
  const reloadTls = logging('Unable to update TLS configuration. Check server logs.', () =>
    listeners.handshakes.configure(),
  );
  const move = (): void => listeners.move();
  const movePort = logging('Unable to listen on this port. Check server logs.', move);
  const moveAddresses = logging('Failed to bind to specified addresses.', move);

  for (const { name } of ALL_DIRECTIVES) if (name in TLS_CONTEXT) config.onChange(name, reloadTls);
  config.onChange('tls-port', reloadTls);
  config.onChange('tls-port', movePort);
  config.onChange('port', movePort);
  config.onChange('bind', moveAddresses);
}
