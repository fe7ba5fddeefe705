import { Config } from '../../core/config/config.ts';
import { FALLBACK_SCRIPT_TIME_LIMIT_MS } from '../../core/config/directives/scripting.ts';
import type { Log } from '../../core/config/log-level.ts';
import { configFileIn, entriesFromCommandLine } from '../../core/config/sources/command-line.ts';
import type { Platform } from '../../core/platform/platform.ts';
import type { Launch } from '../../core/server/info/launch.ts';
import { createLog } from '../../core/server/log.ts';
import { Server } from '../../core/server/server.ts';
import { KVFORGE_VERSION, REDIS_VERSION } from '../../core/server/version.ts';
import { messageOf } from '../../core/text/thrown.ts';
import { ALL_FEATURES } from '../../features/all.ts';
import { executablePlatform } from './platform.ts';
import { isDaemon, startDaemon, startFromParent, tellParent } from './process/daemon.ts';
import { inlineMore } from './process/inlining.ts';
import { containModules } from './process/modules.ts';
import { followOomScore } from './process/oom-score.ts';
import { fitClientsToOpenFiles, keepHandshakesOutOfReserve } from './process/open-files.ts';
import { DAEMON_PID_FILE, writePidFile } from './process/pid-file.ts';
import { runUntilSecondSigint, shutDownOnSignals } from './process/signals.ts';
import { putClientsFirstOnSingleCore } from './process/single-core.ts';
import { announceReady, findSupervisor } from './process/supervisor.ts';
import { outliveTerminal } from './process/terminal.ts';
import { followTitle } from './process/title.ts';
import { restrainYoungGeneration, youngCollector } from './process/young-generation.ts';

const USAGE = `Usage: kvforge-server [redis.conf] [--directive value ...] [-]
       kvforge-server --version | --help

Directives are those of redis.conf, and the ones given here win over the file.
With "-", the configuration is read from standard input.

Examples:
  kvforge-server                              listen on loopback, port 6379
  kvforge-server --port 7777 --loglevel verbose
  kvforge-server redis.conf --unixsocket /tmp/kvforge.sock`;

async function main(args: readonly string[]): Promise<void> {
  if (args[0] === '--help' || args[0] === '-h') return console.log(USAGE);
  if (args[0] === '--version' || args[0] === '-v') {
    return console.log(`kvforge server v=${KVFORGE_VERSION} redis=${REDIS_VERSION} node=${process.versions.node}`);
  }
  const platform = executablePlatform();
  const { fileSystem } = platform;
  const { entries, ...origin } = isDaemon()
    ? await startFromParent()
    : {
        entries: entriesFromCommandLine(args, fileSystem),
        executable: process.argv[1],
        configFile: configFileIn(args, fileSystem),
      };
  const config = new Config(entries, fileSystem);
  // Windows has no way to read a socket while a script runs, so no SCRIPT KILL could arrive.
  if (process.platform === 'win32') config.changeDefault('script-time-limit', String(FALLBACK_SCRIPT_TIME_LIMIT_MS));
  const log = createLog(config.settings, platform);
  const supervisor = isDaemon() ? 'no' : findSupervisor(config.settings.supervised, log);
  // A supervisor watches the process that it has started.
  if (config.settings.daemonize && supervisor === 'no' && !isDaemon()) return startDaemon({ entries, ...origin });
  try {
    await serve(platform, config, log, { ...origin, supervisor });
  } catch (error) {
    log('warning', messageOf(error));
    throw error;
  }
}

async function serve(platform: Platform, config: Config, log: Log, launch: Launch): Promise<void> {
  const { port, pidfile } = config.settings;
  log('notice', `kvforge ${KVFORGE_VERSION} (Redis ${REDIS_VERSION}) is starting. Port: ${port}, PID: ${process.pid}`);
  outliveTerminal();
  const room = fitClientsToOpenFiles(config, log);
  inlineMore();
  putClientsFirstOnSingleCore();
  const runShutdown = (attempt: () => void): void => runUntilSecondSigint(attempt, server);
  const server: Server = new Server(
    { platform, config, log, launch, readsRdb: true, collectYoung: youngCollector(), runShutdown },
    ALL_FEATURES,
  );
  keepHandshakesOutOfReserve(server.parts, room);
  const checkYoungGeneration = restrainYoungGeneration(config.settings, () => server.engine.clients.size);
  server.parts.cron.add(() => void checkYoungGeneration());
  shutDownOnSignals(server.parts);
  containModules(server, log);
  followTitle(config, launch);
  followOomScore(config, log, server.parts.role);
  await server.start();
  const removePidFile = writePidFile(config.fileSystem, pidfile || (isDaemon() ? DAEMON_PID_FILE : ''), log);
  tellParent();
  announceReady(launch.supervisor, log);
  await server.closed;
  removePidFile();
  if (server.parts.shutdown.hasPanicked) process.exitCode = 1;
  log('warning', 'kvforge is ready to exit, bye bye');
}

main(process.argv.slice(2)).catch((error: unknown) => {
  const message = messageOf(error);
  console.error(message);
  tellParent(message);
  process.exitCode = 1;
});
