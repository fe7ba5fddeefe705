import type { Config } from '../../../core/config/config.ts';
import type { Log } from '../../../core/config/log-level.ts';
import type { Listeners } from './listeners.ts';
import { followTlsDirectives, loggingFailure } from './reconfiguring.ts';

/** Has CONFIG SET move the listeners and reload TLS. */
export function followListenerDirectives(config: Config, listeners: Listeners, log: Log): void {
  const move = (): void => listeners.move();
  const movePort = loggingFailure(log, 'Unable to listen on this port. Check server logs.', move);
  followTlsDirectives(config, log, 'tls-port', () => listeners.handshakes.configure());
  config.onChange('tls-port', movePort);
  config.onChange('port', movePort);
  config.onChange('bind', loggingFailure(log, 'Failed to bind to specified addresses.', move));
}
