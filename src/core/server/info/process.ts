import type { Settings } from '../../config/settings.ts';
import type { Engine } from '../../engine/engine.ts';
import type { Platform } from '../../platform/platform.ts';
import { KVFORGE_VERSION, REDIS_VERSION } from '../version.ts';
import type { InfoReport } from './report.ts';

/** The parts of INFO that describe the process. Returns a function that makes it look newly started. */
export function reportProcess(
  report: InfoReport,
  { time }: Engine,
  settings: Readonly<Settings>,
  { process: facts, randomBytes }: Platform,
): () => void {
  let startedAt = time.tickedAt;
  let runId: string | undefined;

  report.add('Server', () => {
    const uptime = Math.floor((time.tickedAt - startedAt) / 1000);
    runId ??= randomBytes(20).toString('hex');
    return {
      redis_version: REDIS_VERSION,
      // What Redis says when it was not built from its repository.
      redis_git_sha1: '00000000',
      redis_git_dirty: 0,
      server_name: 'kvforge',
      kvforge_version: KVFORGE_VERSION,
      node_version: facts.nodeVersion,
      redis_mode: settings['cluster-enabled'] ? 'cluster' : 'standalone',
      os: facts.operatingSystem(),
      arch_bits: facts.archBits,
      multiplexing_api: facts.multiplexingApi,
      process_id: facts.pid,
      run_id: runId,
      tcp_port: settings.port || settings['tls-port'],
      server_time_usec: time.nowInMicroseconds,
      uptime_in_seconds: uptime,
      uptime_in_days: Math.floor(uptime / 86_400),
      hz: settings.hz,
      configured_hz: settings.hz,
      lru_clock: Math.floor(time.now / 1000) % 2 ** 24,
      io_threads_active: 0,
    };
  });

  report.add('CPU', () => {
    const { system, user } = facts.cpuUsage();
    const seconds = (microseconds: number): string => (microseconds / 1e6).toFixed(6);
    // A server starts no process.
    return {
      used_cpu_sys: seconds(system),
      used_cpu_user: seconds(user),
      used_cpu_sys_children: seconds(0),
      used_cpu_user_children: seconds(0),
    };
  });
  return () => {
    startedAt = time.tickedAt;
    runId = undefined;
  };
}
