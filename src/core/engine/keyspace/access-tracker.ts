import type { Settings } from '../../config/settings.ts';
import type { Entry } from '../../store/entry.ts';
import type { Random } from '../../store/random.ts';
import type { Time } from '../time.ts';

const SECONDS_MASK = 0xffffff;
const MINUTES_MASK = 0xffff;
/** A new key starts above zero, or it would be the first to be evicted. */
const NEW_KEY_FREQUENCY = 5;
const MAX_FREQUENCY = 255;

/**
 * Maintains the 24 bits of each entry that eviction goes by. Normally they hold the second of the key's last use. Under
 * an LFU policy they hold the minute of its last use and a logarithmic count of uses.
 */
export class AccessTracker {
  /** While this is set, using a key does not change its idle time or frequency. */
  isSuspended = false;
  private readonly settings: Readonly<Settings>;
  private readonly time: Time;
  private readonly random: Random;

  constructor(settings: Readonly<Settings>, time: Time, random: Random) {
    this.settings = settings;
    this.time = time;
    this.random = random;
  }

  get countsFrequency(): boolean {
    const policy = this.settings['maxmemory-policy'];
    return policy === 'allkeys-lfu' || policy === 'volatile-lfu';
  }

  get evictsByIdleTime(): boolean {
    const policy = this.settings['maxmemory-policy'];
    return policy === 'allkeys-lru' || policy === 'volatile-lru';
  }

  /** Sets the idle time or frequency of a loaded or restored key. Only the one that the policy tracks is used. */
  restore(entry: Entry, idleSeconds = 0, frequency: number = NEW_KEY_FREQUENCY): void {
    if (this.countsFrequency) entry.access = (this.minute << 8) | frequency;
    else entry.access = (this.second - Math.min(idleSeconds, SECONDS_MASK)) & SECONDS_MASK;
  }

  start(entry: Entry): void {
    entry.access = this.countsFrequency ? (this.minute << 8) | NEW_KEY_FREQUENCY : this.second;
  }

  touch(entry: Entry): void {
    if (this.isSuspended) return;
    entry.access = this.countsFrequency ? (this.minute << 8) | this.raised(this.frequency(entry)) : this.second;
  }

  idleSeconds(entry: Pick<Entry, 'access'>): number {
    return (this.second - entry.access) & SECONDS_MASK;
  }

  /** In Unix seconds. */
  lastUsedAt(entry: Entry): number {
    return Math.floor(this.time.now / 1000) - this.idleSeconds(entry);
  }

  frequency({ access }: Pick<Entry, 'access'>): number {
    const decayMinutes = this.settings['lfu-decay-time'];
    const idleMinutes = (this.minute - (access >>> 8)) & MINUTES_MASK;
    return Math.max((access & MAX_FREQUENCY) - (decayMinutes === 0 ? 0 : Math.floor(idleMinutes / decayMinutes)), 0);
  }

  private raised(frequency: number): number {
    const odds = Math.max(frequency - NEW_KEY_FREQUENCY, 0) * this.settings['lfu-log-factor'] + 1;
    return frequency < MAX_FREQUENCY && this.random.fraction() * odds < 1 ? frequency + 1 : frequency;
  }

  private get second(): number {
    return (this.time.now / 1000) & SECONDS_MASK;
  }

  private get minute(): number {
    return (this.time.now / 60_000) & MINUTES_MASK;
  }
}
