import { spawn } from 'node:child_process';
import { once } from 'node:events';
import type { ConfigEntry } from '../../../core/config/sources/entry.ts';

const DAEMON_MARK = 'KVFORGE_DAEMON';
/** A title can be only as long as the arguments that it overwrites. */
const TITLE_ROOM = 512;

/**
 * What the parent sends to the daemon. The daemon cannot read the configuration again: it may have come from a pipe.
 */
export interface DaemonStart {
  readonly entries: readonly ConfigEntry[];
  readonly executable: string;
  readonly configFile: string | undefined;
}

interface StartOutcome {
  readonly failure: string | undefined;
}

/** Node cannot fork, so this starts the program again, detached, and settles once that is ready or has failed. */
export function startDaemon(start: DaemonStart): Promise<void> {
  const isSingleExecutable = process.getBuiltinModule?.('node:sea')?.isSea();
  const child = spawn(process.execPath, isSingleExecutable ? [] : [...process.execArgv, process.argv[1]], {
    argv0: process.argv0.padEnd(TITLE_ROOM),
    detached: true,
    env: { ...process.env, [DAEMON_MARK]: '1' },
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    windowsHide: true,
  });
  return new Promise<void>((resolve, reject) => {
    child.on('error', reject);
    child.on('close', (code, signal) => reject(new Error(`The daemon ended before it was ready (${signal ?? code})`)));
    child.on('message', ({ failure }: StartOutcome) =>
      failure === undefined ? resolve() : reject(new Error(failure)),
    );
    child.send(start);
  }).finally(() => {
    if (child.connected) child.disconnect();
    child.unref();
  });
}

export function isDaemon(): boolean {
  return process.env[DAEMON_MARK] !== undefined && process.send !== undefined;
}

export async function startFromParent(): Promise<DaemonStart> {
  const [start] = await once(process, 'message');
  return start;
}

/** Tells the waiting parent that the daemon is ready or has failed. It does nothing if this is no daemon. */
export function tellParent(failure?: string): void {
  const outcome: StartOutcome = { failure };
  // The callback swallows the error that comes if the parent is gone.
  if (isDaemon() && process.connected) process.send?.(outcome, () => undefined);
}
