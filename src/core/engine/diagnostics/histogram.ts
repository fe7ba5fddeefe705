/** A doubling is cut into 2^5 buckets, so a bucket is at most 3% wide. */
const PRECISION_BITS = 5;
const UNITS_PER_MICROSECOND = 1 << PRECISION_BITS;
/** About 33 seconds. Longer durations count as this. */
const MOST_UNITS = 2 ** 30 - 1;

/** How a command's durations are spread. */
export class Histogram {
  count = 0;
  private readonly buckets = new Float64Array(bucketOf(MOST_UNITS) + 1);

  add(milliseconds: number): void {
    this.buckets[bucketOf(Math.min(milliseconds * 1000 * UNITS_PER_MICROSECOND, MOST_UNITS) | 0)]++;
    this.count++;
  }

  /** The microseconds within which this share of the calls ended, from 0 to 100. */
  percentile(percent: number): number {
    let missing = Math.max(Math.round((percent / 100) * this.count), 1);
    let bucket = 0;
    for (; missing > this.buckets[bucket]; bucket++) missing -= this.buckets[bucket];
    return endOf(bucket);
  }

  /** For each power of two in microseconds that adds any, how many calls took less. */
  cumulative(): [microseconds: number, calls: number][] {
    const steps: [number, number][] = [];
    let calls = 0;
    for (const [bucket, count] of this.buckets.entries()) {
      calls += count;
      const endsDoubling = (bucket + 1) % UNITS_PER_MICROSECOND === 0;
      if (endsDoubling && calls > (steps.at(-1)?.[1] ?? 0)) steps.push([endOf(bucket), calls]);
    }
    return steps;
  }
}

function bucketOf(units: number): number {
  const shift = Math.max(31 - PRECISION_BITS - Math.clz32(units), 0);
  return (shift << PRECISION_BITS) + (units >>> shift);
}

/** In microseconds. */
function endOf(bucket: number): number {
  const shift = Math.max((bucket >>> PRECISION_BITS) - 1, 0);
  return ((bucket - (shift << PRECISION_BITS) + 1) * 2 ** shift) / UNITS_PER_MICROSECOND;
}
