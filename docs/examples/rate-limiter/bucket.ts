import type { DataType } from './generated/index.js';

export interface Bucket {
  readonly capacity: number;
  readonly periodMs: number;
  /** As of `countedAt`, a Unix time in milliseconds. */
  readonly tokens: number;
  readonly countedAt: number;
}

export const BUCKET: DataType<Bucket> = {
  name: 'ratelimit',
  save({ capacity, periodMs, tokens, countedAt }, output) {
    output.integer(capacity);
    output.integer(periodMs);
    output.double(tokens);
    output.integer(countedAt);
  },
  load(input) {
    const bucket = {
      capacity: input.integer(),
      periodMs: input.integer(),
      tokens: input.double(),
      countedAt: input.integer(),
    };
    // RESTORE takes its data from clients.
    if (bucket.capacity > 0 && bucket.periodMs > 0 && bucket.tokens >= 0) return bucket;
    throw new Error('the bucket makes no sense');
  },
  copy: (bucket) => ({ ...bucket }),
  size: () => 88,
};

export function tokensAt({ capacity, periodMs, tokens, countedAt }: Bucket, now: number): number {
  return Math.min(capacity, tokens + (Math.max(now - countedAt, 0) * capacity) / periodMs);
}

export function msUntil({ capacity, periodMs, tokens }: Bucket, wanted: number): number {
  return Math.ceil(((wanted - tokens) * periodMs) / capacity);
}
