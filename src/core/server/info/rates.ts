import { performance } from 'node:perf_hooks';
import type { Engine } from '../../engine/engine.ts';
import type { CronJob } from '../cron.ts';
import type { InfoReport } from '../info-report.ts';

/** A rate is the average over this many beats. */
const WINDOW = 16;

interface Reading {
  readonly at: number;
  readonly commands: number;
  readonly inputBytes: number;
  readonly outputBytes: number;
  readonly replicationInputBytes: number;
  readonly replicationOutputBytes: number;
  /** Of the process's event loop. Node counts its turns from 20.18 on. */
  readonly loopTurns: number | undefined;
  readonly loopBusyMs: number;
}

/** The `instantaneous` and `eventloop` fields of INFO. Returns the job that takes the readings. */
export function reportRates(report: InfoReport, { statistics }: Engine): CronJob {
  const read = (): Reading => ({
    at: performance.now(),
    commands: statistics.commands,
    inputBytes: statistics.inputBytes,
    outputBytes: statistics.outputBytes,
    replicationInputBytes: statistics.replicationInputBytes,
    replicationOutputBytes: statistics.replicationOutputBytes,
    loopTurns: performance.nodeTiming.uvMetricsInfo?.loopCount,
    loopBusyMs: performance.eventLoopUtilization().active,
  });
  let origin = read();
  let readings = [origin];
  statistics.wasReset.add(() => {
    origin = read();
    readings = [origin];
  });

  report.add('Stats', () => {
    const [first, last, now] = [readings[0], readings[readings.length - 1], read()];
    const perSecond = (grown: number): number => (last === first ? 0 : (grown * 1000) / (last.at - first.at));
    const kbps = (name: keyof Reading & `${string}Bytes`): string =>
      (perSecond(last[name] - first[name]) / 1024).toFixed(2);
    const turns = (last.loopTurns ?? 0) - (first.loopTurns ?? 0);
    return {
      instantaneous_ops_per_sec: Math.round(perSecond(last.commands - first.commands)),
      instantaneous_input_kbps: kbps('inputBytes'),
      instantaneous_output_kbps: kbps('outputBytes'),
      instantaneous_input_repl_kbps: kbps('replicationInputBytes'),
      instantaneous_output_repl_kbps: kbps('replicationOutputBytes'),
      eventloop_duration_sum: Math.round((now.loopBusyMs - origin.loopBusyMs) * 1000),
      eventloop_duration_cmd_sum: Math.round(statistics.commandMilliseconds * 1000),
      ...(now.loopTurns !== undefined && {
        eventloop_cycles: now.loopTurns - (origin.loopTurns ?? 0),
        instantaneous_eventloop_cycles_per_sec: Math.round(perSecond(turns)),
        instantaneous_eventloop_duration_usec: Math.round(((last.loopBusyMs - first.loopBusyMs) * 1000) / (turns || 1)),
      }),
    };
  });

  return () => {
    readings = [...readings.slice(-WINDOW), read()];
    return false;
  };
}
