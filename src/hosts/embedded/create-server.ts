import { Config } from '../../core/config/config.ts';
import { FALLBACK_SCRIPT_TIME_LIMIT_MS } from '../../core/config/directives/scripting.ts';
import type { ConfigOptions } from '../../core/config/settings.ts';
import { entriesFromOptions } from '../../core/config/sources/options.ts';
import { createLog } from '../../core/server/log.ts';
import { Server } from '../../core/server/server.ts';
import { ALL_FEATURES } from '../../features/all.ts';
import { modulesFeature } from '../../features/modules/feature.ts';
import { nodePlatform } from '../node/platform.ts';
import type { EmbeddedServer, ServerOptions } from './api.ts';
import { controlsFor } from './controls.ts';
import { requireRealTicks } from './event-loop.ts';
import { ManualClock } from './manual-clock.ts';
import { loadRequestsFor } from './modules.ts';
import { badValue, checkOptionNames } from './options.ts';
import { readAllChunks } from './read-ahead.ts';

/** Starts a server in this process, on loopback. It logs nothing and uses no files unless `config` asks for that. */
export async function createServer(options: ServerOptions = {}): Promise<EmbeddedServer> {
  return (await startEmbedded(options)).controls;
}

export async function startEmbedded(options: ServerOptions): Promise<{ server: Server; controls: EmbeddedServer }> {
  checkOptionNames('createServer', options, ['port', 'config', 'modules', 'clock', 'seed']);
  const { port, config: directives = {}, clock: clockKind = 'system', seed } = options;
  if (clockKind !== 'system' && clockKind !== 'manual') throw badValue('clock', "'system' or 'manual'", clockKind);
  if (seed !== undefined && !Number.isSafeInteger(seed)) throw badValue('seed', 'an integer', seed);
  const modules = loadRequestsFor(options.modules);

  const defaults: ConfigOptions = {
    port: 0,
    bind: '127.0.0.1',
    save: '',
    loglevel: directives?.logfile ? 'notice' : 'nothing',
    // A full sync then needs no file and starts at once.
    'repl-diskless-load': 'swapdb',
    'repl-diskless-sync-delay': 0,
    // No socket can be read while a script runs, so no SCRIPT KILL could arrive.
    'script-time-limit': FALLBACK_SCRIPT_TIME_LIMIT_MS,
  };
  const platform = nodePlatform();
  const config = new Config([defaults, directives, { port }].flatMap(entriesFromOptions), platform.fileSystem);
  // If the test has faked `Date`, the manual clock starts at that time on purpose.
  const clock = clockKind === 'manual' ? new ManualClock(Date.now()) : undefined;
  await requireRealTicks();
  const readsRdb = config.settings.save.length > 0 || (directives.dir ?? directives.dbfilename) !== undefined;
  const keepsData = readsRdb || config.settings.appendonly;
  if (keepsData) readAllChunks();
  const keepsNodesInMemory = !keepsData && directives['cluster-config-file'] === undefined;
  const server = new Server(
    {
      platform,
      config,
      keepsNodesInMemory,
      log: createLog(config.settings, platform),
      picksPort: true,
      readsRdb,
      clock,
      seed,
    },
    ALL_FEATURES,
  );
  if (modules.length > 0) server.features.get(modulesFeature).fromProgram.push(...modules);
  await server.start();
  return { server, controls: controlsFor(server, config.settings, clock) };
}
