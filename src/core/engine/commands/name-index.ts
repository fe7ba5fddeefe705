import { Bytes } from '../../bytes/bytes.ts';

interface NameChain<Value> {
  readonly token: string;
  readonly value: Value;
  readonly next: NameChain<Value> | undefined;
}

/** Finds a value by a name in any letter case, without making a string of the name. */
export class NameIndex<Value> {
  readonly values: Value[] = [];
  private readonly buckets: (NameChain<Value> | undefined)[];

  /** `bucketCount` is a power of two. */
  constructor(bucketCount: number) {
    this.buckets = new Array(bucketCount).fill(undefined);
  }

  add(name: string, value: Value): void {
    const bucket = this.bucketOf(Bytes.from(name));
    this.buckets[bucket] = {
      token: name.replace(/[a-z]+/g, (letters) => letters.toUpperCase()),
      value,
      next: this.buckets[bucket],
    };
    this.values.push(value);
  }

  remove(name: Bytes): void {
    const without = (link: NameChain<Value> | undefined): NameChain<Value> | undefined => {
      if (link === undefined) return undefined;
      if (!name.isToken(link.token)) return { ...link, next: without(link.next) };
      this.values.splice(this.values.indexOf(link.value), 1);
      return link.next;
    };
    const bucket = this.bucketOf(name);
    this.buckets[bucket] = without(this.buckets[bucket]);
  }

  find(name: Bytes): Value | undefined {
    let link = this.buckets[this.bucketOf(name)];
    while (link !== undefined && !name.isToken(link.token)) link = link.next;
    return link?.value;
  }

  /** Hashes the length and three of the letters, which tell command names apart well enough. */
  private bucketOf({ buffer, start, end }: Bytes): number {
    if (start === end) return 0;
    const letters =
      ((buffer[start] & 0x1f) * 31 + (buffer[(start + end) >>> 1] & 0x1f)) * 31 + (buffer[end - 1] & 0x1f);
    return (letters * 7 + end - start) & (this.buckets.length - 1);
  }
}
