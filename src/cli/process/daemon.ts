import { spawn } from 'node:child_process';
import { once } from 'node:events';
import type { ConfigEntry } from '../../config/entry.ts';

const DAEMON_MARK = 'KVFORGE_DAEMON';
/** A title can be only as long as the arguments that it overwrites. */
const TITLE_ROOM = 512;

interface Outcome {
  readonly failure: string | undefined;
}

/**
 * Node cannot fork, so this starts the program again in a session of its own, and settles once that is ready or has
 * failed. The entries are handed over, because standard input or a pipe cannot be read twice.
 */
export function startDaemon(entries: readonly ConfigEntry[]): Promise<void> {
  const child = spawn(process.execPath, [...process.execArgv, ...process.argv.slice(1)], {
    argv0: process.argv0.padEnd(TITLE_ROOM),
    detached: true,
    env: { ...process.env, [DAEMON_MARK]: '1' },
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    windowsHide: true,
  });
  return new Promise<void>((resolve, reject) => {
    child.on('error', reject);
    child.on('close', (code, signal) => reject(new Error(`The daemon ended before it was ready (${signal ?? code})`)));
    child.on('message', ({ failure }: Outcome) => (failure === undefined ? resolve() : reject(new Error(failure))));
    child.send(entries);
  }).finally(() => {
    if (child.connected) child.disconnect();
    child.unref();
  });
}

export function isDaemon(): boolean {
  return process.env[DAEMON_MARK] !== undefined && process.send !== undefined;
}

export async function entriesFromParent(): Promise<ConfigEntry[]> {
  const [entries] = await once(process, 'message');
  return entries;
}

/** Lets the process that waits for this daemon end. Any other server has no one to tell. */
export function tellParent(failure?: string): void {
  const outcome: Outcome = { failure };
  // The callback takes the error of a parent that is gone.
  if (isDaemon() && process.connected) process.send?.(outcome, () => undefined);
}
