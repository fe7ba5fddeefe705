import { randomBytes } from 'node:crypto';
import { machine, release, totalmem, type } from 'node:os';
import type { Settings } from '../../config/settings.ts';
import type { Engine } from '../../engine/engine.ts';
import { type Report, sizeFields } from '../../engine/report.ts';
import { KVFORGE_VERSION, REDIS_VERSION } from '../../engine/version.ts';

/** The parts of INFO that describe the process. */
export function reportProcess(report: Report, { time, store }: Engine, settings: Readonly<Settings>): void {
  const startedAt = time.tickedAt;
  let runId: string | undefined;

  report.add('Server', () => {
    const uptime = Math.floor((time.tickedAt - startedAt) / 1000);
    runId ??= randomBytes(20).toString('hex');
    return {
      redis_version: REDIS_VERSION,
      server_name: 'kvforge',
      kvforge_version: KVFORGE_VERSION,
      node_version: process.versions.node,
      redis_mode: 'standalone',
      os: `${type()} ${release()} ${machine()}`,
      arch_bits: /64|s390x/.test(process.arch) ? 64 : 32,
      process_id: process.pid,
      run_id: runId,
      tcp_port: settings.port,
      server_time_usec: time.nowInMicroseconds,
      uptime_in_seconds: uptime,
      uptime_in_days: Math.floor(uptime / 86_400),
      hz: settings.hz,
      configured_hz: settings.hz,
    };
  });

  report.add('Memory', () => ({
    ...sizeFields('used_memory', store.usedBytes),
    ...sizeFields('used_memory_rss', process.memoryUsage.rss()),
    ...sizeFields('total_system_memory', totalmem()),
    ...sizeFields('maxmemory', settings.maxmemory),
    maxmemory_policy: settings['maxmemory-policy'],
    allocator_allocated: store.arena.usedBytes,
    allocator_active: store.arena.reservedBytes,
    mem_allocator: 'kvforge-arena',
  }));

  report.add('CPU', () => {
    const { system, user } = process.cpuUsage();
    return { used_cpu_sys: (system / 1e6).toFixed(6), used_cpu_user: (user / 1e6).toFixed(6) };
  });
}
