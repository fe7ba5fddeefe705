const SECONDS = 8;

/** The greatest value noted in the last few seconds. */
export class RecentPeak {
  private readonly peaks = new Map<number, number>();

  /** Call it at least once a second, with a monotonic time. */
  note(value: number, now: number): void {
    const second = Math.floor(now / 1000);
    this.peaks.set(second, Math.max(this.peaks.get(second) ?? 0, value));
    for (const old of this.peaks.keys()) if (old <= second - SECONDS) this.peaks.delete(old);
  }

  get value(): number {
    return Math.max(0, ...this.peaks.values());
  }
}
