import { spawnSync } from 'node:child_process';
import type { Log } from '../../../core/config/log-level.ts';
import type { Settings } from '../../../core/config/settings.ts';
import type { Launch } from '../../../core/server/info/launch.ts';
import { systemErrorText } from '../../../core/text/system-error.ts';

type Supervisor = Launch['supervisor'];

const VARIABLES = { upstart: 'UPSTART_JOB', systemd: 'NOTIFY_SOCKET' } as const;
const NOTIFY_LIMIT_MS = 5000;

/** The supervisor that `supervised` asks for, if the environment shows that it is there. */
export function findSupervisor(wanted: Settings['supervised'], log: Log): Supervisor {
  if (wanted === 'no') return 'no';
  const candidates = wanted === 'auto' ? (['upstart', 'systemd'] as const) : [wanted];
  const found = candidates.find((name) => process.env[VARIABLES[name]]);
  if (found === undefined && wanted !== 'auto') {
    log('warning', `'supervised ${wanted}' has no effect, because ${VARIABLES[wanted]} is not set`);
  }
  return found ?? 'no';
}

export function announceReady(supervisor: Supervisor, log: Log): void {
  if (supervisor === 'upstart') {
    log('notice', 'Raising SIGSTOP to tell upstart that the server is ready');
    process.kill(process.pid, 'SIGSTOP');
  } else if (supervisor === 'systemd') {
    // The socket takes datagrams, which Node cannot send to a path.
    const args = ['--ready', `--pid=${process.pid}`, '--status=Ready to accept connections'];
    const { error, status, signal } = spawnSync('systemd-notify', args, { stdio: 'ignore', timeout: NOTIFY_LIMIT_MS });
    const cause = error === undefined ? `it ended with ${signal ?? status}` : systemErrorText(error);
    if (status !== 0) log('warning', `Could not tell systemd that the server is ready: systemd-notify: ${cause}`);
  }
}
