import { Config } from './config/config.ts';
import { FALLBACK_SCRIPT_TIME_LIMIT_MS } from './config/directives/scripting.ts';
import { entriesFromOptions } from './config/options.ts';
import type { ConfigOptions } from './config/settings.ts';
import { formatAddress } from './server/endpoints.ts';
import { createLog } from './server/log.ts';
import { Server } from './server/server.ts';

export interface ServerOptions {
  /** By default, any free port. */
  readonly port?: number;
  /** Directives of redis.conf. */
  readonly config?: ConfigOptions;
}

export interface EmbeddedServer {
  readonly port: number;
  /** A `redis://` URL for any client. */
  readonly url: string;
  /** Disconnects all clients and frees the port. Calling it again does no harm. */
  close(): Promise<void>;
}

/** Starts a server in this process, on loopback. It logs nothing and writes no files unless `config` asks for that. */
export async function createServer({ port, config: directives = {} }: ServerOptions = {}): Promise<EmbeddedServer> {
  const defaults: ConfigOptions = {
    port: 0,
    bind: '127.0.0.1',
    loglevel: directives.logfile ? 'notice' : 'nothing',
    // Clients on the server's own thread cannot send SCRIPT KILL.
    'script-time-limit': FALLBACK_SCRIPT_TIME_LIMIT_MS,
  };
  const config = new Config([defaults, directives, { port }].flatMap(entriesFromOptions));
  const server = new Server({ config, log: createLog(config.settings), picksPort: true });
  await server.start();
  const { host, port: boundPort } = server.listeners.tcp ?? { host: '127.0.0.1', port: 0 };
  const reachableHost = { '0.0.0.0': '127.0.0.1', '::': '::1' }[host] ?? host;
  return { port: boundPort, url: `redis://${formatAddress(reachableHost, boundPort)}`, close: () => server.close() };
}
