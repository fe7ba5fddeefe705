import { hostname, machine, release, totalmem, type } from 'node:os';
import { performance } from 'node:perf_hooks';
import { isMainThread } from 'node:worker_threads';
import type { ProcessFacts } from '../../core/platform/process-facts.ts';
import { systemErrorCode } from '../../core/text/thrown.ts';

export function nodeProcessFacts(): ProcessFacts {
  return {
    pid: process.pid,
    isMainThread,
    executable: process.execPath,
    nodeVersion: process.versions.node,
    archBits: /64|s390x/.test(process.arch) ? 64 : 32,
    multiplexingApi: 'libuv',
    operatingSystem: () => `${type()} ${release()} ${machine()}`,
    hostname,
    cpuUsage: () => process.cpuUsage(),
    eventLoopUsage: () => ({
      // Node counts them from 20.18 on.
      iterations: performance.nodeTiming.uvMetricsInfo?.loopCount,
      busyMs: performance.eventLoopUtilization().active,
    }),
    residentBytes: () => process.memoryUsage.rss(),
    systemMemoryBytes: totalmem,
    hasEnded,
  };
}

function hasEnded(pid: number): boolean {
  try {
    // Signal 0 is not delivered. It only checks that the process exists.
    return !process.kill(pid, 0);
  } catch (error) {
    return systemErrorCode(error) === 'ESRCH';
  }
}
