import { binaryToText } from '../../core/bytes/bytes.ts';
import type { Settings } from '../../core/config/settings.ts';
import type { Server } from '../../core/server/server.ts';
import { showAddress } from '../../core/text/address.ts';
import { describeThrown } from '../../features/modules/errors.ts';
import { modulesFeature } from '../../features/modules/feature.ts';
import { replicationFeature } from '../../features/replication/feature.ts';
import type { Credentials } from '../../tools/client/client.ts';
import { advanceTo } from './advance.ts';
import type { EmbeddedServer } from './api.ts';
import { Delays } from './delays.ts';
import { untilQuiet } from './event-loop.ts';
import { Failures } from './failures.ts';
import * as typedClient from './in-process-client.ts'; // Loaded on first use.
import type { ManualClock } from './manual-clock.ts';
import { badValue, checkMilliseconds, checkOptionNames } from './options.ts';

/** In the year 2255. Later than this, a double cannot hold TIME's microseconds. */
const LATEST_TIME = Math.floor(Number.MAX_SAFE_INTEGER / 1000);

/** The object that `createServer` returns. Its methods do not use `this`. */
export function controlsFor(
  server: Server,
  settings: Readonly<Settings>,
  manualClock: ManualClock | undefined,
): EmbeddedServer {
  const { engine, connections, listeners } = server.parts;
  const delays = new Delays(engine);
  const failures = new Failures(engine, delays);
  const { host, port } = listeners.tcp ?? { host: '127.0.0.1', port: 0 };
  const reachableHost = { '0.0.0.0': '127.0.0.1', '::': '::1' }[host] ?? host;

  function requireOpen(): void {
    if (server.isClosing) throw new Error('The server is closed');
  }

  function defaultCredentials(): Credentials {
    return settings.requirepass === '' ? {} : { password: binaryToText(settings.requirepass) };
  }

  /** Runs `act` after the requests that were already sent, and settles once clients have received its effects. */
  async function betweenRequests(act: () => void | Promise<void>): Promise<void> {
    await untilQuiet(engine.statistics);
    requireOpen();
    await act();
    await untilQuiet(engine.statistics);
  }

  async function advance(ms: number): Promise<void> {
    if (manualClock === undefined) throw new Error("Only a server created with clock: 'manual' can advance its clock");
    checkMilliseconds(ms);
    await betweenRequests(() => {
      if (manualClock.now + ms > LATEST_TIME) throw new RangeError('The clock cannot advance beyond June 2255');
      advanceTo(manualClock.now + ms, manualClock, server.parts);
    });
  }

  function reset(): void {
    // Delayed requests run first, so that they leave nothing behind.
    failures.endAll();
    delays.endAll();
    connections.catchUp();
    manualClock?.rewind();
    server.reset();
  }

  return {
    port,
    url: `redis://${showAddress({ host: reachableHost, port })}`,
    clock: { now: () => Math.floor(engine.time.clock.unixTimeAt(engine.time.clock.monotonic())), advance },
    client(credentials = defaultCredentials()) {
      checkOptionNames('client', credentials, ['username', 'password']);
      requireOpen();
      if (!listeners.isListening) throw new Error('The server is down');
      return typedClient.connectInProcess(connections, credentials);
    },
    on(event, listener) {
      requireOpen();
      return server.features.get(modulesFeature).events.on(event, listener, warnIfItFails);
    },
    fail(options) {
      requireOpen();
      return failures.add(options);
    },
    delay(options) {
      requireOpen();
      return delays.add(options);
    },
    dropConnections: () =>
      betweenRequests(() => {
        connections.closeAll();
        server.features.find(replicationFeature)?.primaryLink?.reconnect();
      }),
    async restart(whileDown = () => undefined) {
      if (typeof whileDown !== 'function') throw badValue('whileDown', 'a function', whileDown);
      await betweenRequests(() => server.restart(() => untilQuiet(engine.statistics).then(() => whileDown())));
    },
    reset: () => betweenRequests(reset),
    close: () => server.close(),
    [Symbol.asyncDispose]: () => server.close(),
  };
}

/** An embedded server has no log by default, so a listener's exception has to be reported in another way. */
function warnIfItFails(listen: () => unknown): void {
  const warn = (thrown: unknown): void =>
    process.emitWarning(`A listener to kvforge failed: ${describeThrown(thrown).stack}`);
  try {
    Promise.resolve(listen()).catch(warn);
  } catch (thrown) {
    warn(thrown);
  }
}
