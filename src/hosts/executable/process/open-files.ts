import { readFileSync } from 'node:fs';
import type { Config } from '../../../core/config/config.ts';
import type { Log } from '../../../core/config/log-level.ts';
import { ConfigError } from '../../../core/config/sources/entry.ts';
import type { ServerParts } from '../../../core/server/parts.ts';

/** For Node itself, the listeners, the files of a save, and what is loaded on first use. */
const RESERVED_FILES = 64;
/** This many of the reserved descriptors are for telling clients that the server is full. */
const FILES_FOR_REFUSALS = 8;

/** Lowers `maxclients` until enough descriptors stay free for other uses. Returns how many clients may take. */
export function fitClientsToOpenFiles(config: Config, log: Log): number {
  const limit = openFileLimit();
  const room = limit - RESERVED_FILES;
  const wanted = config.settings.maxclients;
  if (room < 1) {
    throw new ConfigError(`The process may open only ${limit} files. Raise 'ulimit -n' above ${RESERVED_FILES}.`);
  }
  if (wanted > room) {
    config.set([['maxclients', String(room)]], { mayChangeProtected: false });
    log(
      'warning',
      `maxclients is lowered from ${wanted} to ${room}: the process may open ${limit} files and keeps ` +
        `${RESERVED_FILES} for itself. Raise 'ulimit -n' to ${wanted + RESERVED_FILES} to serve them all.`,
    );
  }
  config.onChange('maxclients', () => {
    if (config.settings.maxclients <= room) return;
    throw new ConfigError(
      `The operating system is not able to handle the specified number of clients, try with ${room}`,
    );
  });
  return room;
}

/** A TLS connection has a descriptor during its handshake, before `maxclients` counts it. */
export function keepHandshakesOutOfReserve({ listeners, connections }: ServerParts, room: number): void {
  listeners.hasRoom.add(() => connections.count + listeners.handshakeCount < room + FILES_FOR_REFUSALS);
}

/** The soft limit, which Node has already raised as far as it may. Windows has no limit. */
function openFileLimit(): number {
  const soft = /^Max open files\s+(\d+)/m.exec(linuxLimits()) ?? /"open_files":\{"soft":(\d+)/.exec(reportedLimits());
  return soft === null ? Number.POSITIVE_INFINITY : Number(soft[1]);
}

function linuxLimits(): string {
  try {
    return readFileSync('/proc/self/limits', 'latin1');
  } catch {
    return '';
  }
}

/** A diagnostic report is slow to make, but every system has it. */
function reportedLimits(): string {
  return JSON.stringify(process.report.getReport());
}
