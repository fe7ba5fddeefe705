import type { Bytes } from '../../bytes/bytes.ts';

/** Who is interested in which key, in order of arrival. Keys are binary strings. */
export class KeyIndex<Member> {
  private readonly databases = new Map<number, Map<string, Set<Member>>>();

  get isEmpty(): boolean {
    return this.databases.size === 0;
  }

  get keyCount(): number {
    return [...this.databases.values()].reduce((sum, keys) => sum + keys.size, 0);
  }

  membersOf(db: number, key: Bytes | string): ReadonlySet<Member> | undefined {
    return this.databases.get(db)?.get(key.toString());
  }

  keysIn(db: number): ReadonlyMap<string, ReadonlySet<Member>> {
    return this.databases.get(db) ?? new Map();
  }

  add(db: number, key: string, member: Member): void {
    const keys = this.databases.get(db) ?? new Map<string, Set<Member>>();
    this.databases.set(db, keys);
    keys.set(key, (keys.get(key) ?? new Set<Member>()).add(member));
  }

  delete(db: number, key: string, member: Member): void {
    const keys = this.databases.get(db);
    const members = keys?.get(key);
    members?.delete(member);
    if (members?.size === 0) keys?.delete(key);
    if (keys?.size === 0) this.databases.delete(db);
  }
}
