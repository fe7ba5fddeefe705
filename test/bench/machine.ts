import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

/** /proc counts in hundredths of a second, whatever the kernel's own tick. */
const TICKS_PER_SECOND = 100;

export type Cores = { readonly server: number; readonly load: number };

/**
 * Moves this process, and with it every load it runs or starts, to one core, and picks another for the servers.
 * Returns undefined where there is no taskset or no second core.
 */
export function splitCores(): Cores | undefined {
  const allowed = allowedCores();
  if (allowed.length < 2) return undefined;
  const cores = { server: allowed[0], load: allowed[allowed.length - 1] };
  return spawnSync('taskset', ['-a', '-c', '-p', `${cores.load}`, `${process.pid}`]).status === 0 ? cores : undefined;
}

/** User and system time of all threads. Undefined where there is no /proc. */
export function cpuSeconds(pid: number): number | undefined {
  const stat = readProc(pid, 'stat');
  if (stat === undefined) return undefined;
  // The name, in parentheses, may hold spaces.
  const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
  return (Number(fields[11]) + Number(fields[12])) / TICKS_PER_SECOND;
}

export function residentBytes(pid: number): number {
  const kibibytes = statusField(pid, 'VmRSS') ?? spawnSync('ps', ['-o', 'rss=', '-p', `${pid}`]).stdout?.toString();
  if (!kibibytes) throw new Error(`neither /proc nor ps tells the memory of process ${pid}`);
  return Number.parseInt(kibibytes, 10) * 1024;
}

function allowedCores(): number[] {
  const ranges = statusField(process.pid, 'Cpus_allowed_list')?.split(',') ?? [];
  return ranges.flatMap((range) => {
    const [first, last = first] = range.split('-').map(Number);
    return Array.from({ length: last - first + 1 }, (_, index) => first + index);
  });
}

function statusField(pid: number, name: string): string | undefined {
  return readProc(pid, 'status')?.match(new RegExp(`^${name}:\\s*(.+)$`, 'm'))?.[1];
}

function readProc(pid: number, file: string): string | undefined {
  const path = `/proc/${pid}/${file}`;
  return existsSync(path) ? readFileSync(path, 'utf8') : undefined;
}
