import type { Engine } from '../../engine/engine.ts';
import type { Platform } from '../../platform/platform.ts';
import type { EventLoopUsage } from '../../platform/process-facts.ts';
import type { CronJob } from '../background/cron.ts';
import type { InfoReport } from './report.ts';

/** A rate is the average over this many runs of the cron. */
const WINDOW = 16;

interface CounterSample {
  readonly at: number;
  readonly commands: number;
  readonly inputBytes: number;
  readonly outputBytes: number;
  readonly replicationInputBytes: number;
  readonly replicationOutputBytes: number;
  readonly loop: EventLoopUsage;
}

/** The `instantaneous` and `eventloop` fields of INFO. Returns the job that takes the readings. */
export function reportRates(report: InfoReport, { statistics }: Engine, platform: Platform): CronJob {
  const read = (): CounterSample => ({
    at: platform.timers.monotonicNow(),
    commands: statistics.commands,
    inputBytes: statistics.inputBytes,
    outputBytes: statistics.outputBytes,
    replicationInputBytes: statistics.replicationInputBytes,
    replicationOutputBytes: statistics.replicationOutputBytes,
    loop: platform.process.eventLoopUsage(),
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
    const kbps = (name: keyof CounterSample & `${string}Bytes`): string =>
      (perSecond(last[name] - first[name]) / 1024).toFixed(2);
    const turns = (last.loop.iterations ?? 0) - (first.loop.iterations ?? 0);
    return {
      instantaneous_ops_per_sec: Math.round(perSecond(last.commands - first.commands)),
      instantaneous_input_kbps: kbps('inputBytes'),
      instantaneous_output_kbps: kbps('outputBytes'),
      instantaneous_input_repl_kbps: kbps('replicationInputBytes'),
      instantaneous_output_repl_kbps: kbps('replicationOutputBytes'),
      eventloop_duration_sum: Math.round((now.loop.busyMs - origin.loop.busyMs) * 1000),
      eventloop_duration_cmd_sum: Math.round(statistics.commandMilliseconds * 1000),
      ...(now.loop.iterations !== undefined && {
        eventloop_cycles: now.loop.iterations - (origin.loop.iterations ?? 0),
        instantaneous_eventloop_cycles_per_sec: Math.round(perSecond(turns)),
        instantaneous_eventloop_duration_usec: Math.round(
          ((last.loop.busyMs - first.loop.busyMs) * 1000) / (turns || 1),
        ),
      }),
    };
  });

  return () => {
    readings = [...readings.slice(-WINDOW), read()];
    return false;
  };
}
