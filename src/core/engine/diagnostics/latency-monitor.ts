import type { Settings } from '../../config/settings.ts';
import type { Time } from '../time.ts';

const KEPT_SAMPLES = 160;

/** The longest delay within one second. */
export interface LatencySample {
  readonly second: number;
  readonly milliseconds: number;
}

export interface LatencySeries {
  /** Oldest first, and never empty. */
  readonly samples: LatencySample[];
  longest: number;
}

/** The delays of at least `latency-monitor-threshold`, by what caused them. */
export class LatencyMonitor {
  readonly events = new Map<string, LatencySeries>();
  private readonly settings: Readonly<Settings>;
  private readonly time: Time;

  constructor(settings: Readonly<Settings>, time: Time) {
    this.settings = settings;
    this.time = time;
  }

  note(event: string, milliseconds: number): void {
    const threshold = this.settings['latency-monitor-threshold'];
    if (threshold > 0 && milliseconds >= threshold) this.add(event, Math.floor(milliseconds));
  }

  private add(event: string, milliseconds: number): void {
    const series = this.events.get(event) ?? { samples: [], longest: 0 };
    const second = Math.floor(this.time.now / 1000);
    const sameSecond = series.samples.at(-1)?.second === second ? series.samples.pop() : undefined;
    series.samples.push({ second, milliseconds: Math.max(milliseconds, sameSecond?.milliseconds ?? 0) });
    if (series.samples.length > KEPT_SAMPLES) series.samples.shift();
    series.longest = Math.max(series.longest, milliseconds);
    this.events.set(event, series);
  }
}
