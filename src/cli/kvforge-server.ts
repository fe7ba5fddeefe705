import { rmSync, writeFileSync } from 'node:fs';
import { entriesFromCommandLine } from '../config/command-line.ts';
import { Config } from '../config/config.ts';
import type { Log } from '../config/log-level.ts';
import { systemErrorText } from '../config/system-error.ts';
import { KVFORGE_VERSION, REDIS_VERSION } from '../engine/version.ts';
import { createLog } from '../server/log.ts';
import { Server } from '../server/server.ts';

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
  const config = new Config(entriesFromCommandLine(args));
  const log = createLog(config.settings);
  try {
    await serve(config, log);
  } catch (error) {
    log('warning', error instanceof Error ? error.message : String(error));
    throw error;
  }
}

async function serve(config: Config, log: Log): Promise<void> {
  const { port, pidfile } = config.settings;
  log('notice', `kvforge ${KVFORGE_VERSION} (Redis ${REDIS_VERSION}) is starting. Port: ${port}, PID: ${process.pid}`);
  const server = new Server({ config, log });
  for (const signal of ['SIGTERM', 'SIGINT']) {
    process.on(signal, () => {
      log('warning', `Received ${signal} scheduling shutdown...`);
      void server.close();
    });
  }
  await server.start();
  const hasPidFile = pidfile !== '' && writePidFile(pidfile, log);
  await server.closed;
  if (hasPidFile) rmSync(pidfile, { force: true });
  log('warning', 'kvforge is now ready to exit, bye bye...');
}

/** As in Redis, a server that cannot write the file runs all the same. */
function writePidFile(path: string, log: Log): boolean {
  try {
    writeFileSync(path, `${process.pid}\n`);
    return true;
  } catch (error) {
    log('warning', `Failed to write PID file: ${systemErrorText(error)}`);
    return false;
  }
}

main(process.argv.slice(2)).catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
});
