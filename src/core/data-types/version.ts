import { NEVER } from '../../types/hash/structure/fields.ts';
import { Hash } from '../../types/hash/structure/hash.ts';
import { Stream } from '../../types/stream/structure/stream.ts';
import type { Settings } from '../config/settings.ts';
import type { RdbVersion } from '../rdb/format.ts';
import { ReplyError } from '../resp/reply.ts';
import type { Entry } from '../store/entry.ts';
import { Form, ValueType } from '../store/entry-tags.ts';
import type { Keyspace } from '../store/keyspace.ts';
import type { StoredObject } from '../store/memory-owner.ts';

export type VersionSetting = Settings['rdb-version'];

const PINNED = { 10: 10, 11: 11, 12: 12 } as const;

/**
 * The pinned version, or else the oldest that holds the data whole. It looks at no key, only at the list of large
 * values. Throws a `ReplyError` if the pinned version would lose the expiries of fields.
 */
export function rdbVersionFor(keyspaces: readonly Keyspace[], setting: VersionSetting): RdbVersion {
  const hasFieldExpiries = keyspaces.some(({ fieldExpiries }) => fieldExpiries.size > 0);
  return choose(setting, hasFieldExpiries, () => {
    for (const object of keyspaces.at(0)?.store.objects() ?? []) {
      if (hasActiveTimes(object) && keyspaces.some(({ account }) => object.account.isPartOf(account))) return true;
    }
    return false;
  });
}

/** Like `rdbVersionFor`, for one value. */
export function rdbVersionOf(entry: Entry, setting: VersionSetting): RdbVersion {
  const hasFieldExpiries = entry.type === ValueType.Hash && new Hash(entry).earliestExpiry !== NEVER;
  return choose(setting, hasFieldExpiries, () => entry.form === Form.Object && hasActiveTimes(entry.object));
}

export function cannotHoldFieldExpiries(version: RdbVersion): ReplyError {
  return new ReplyError(
    `ERR RDB version ${version} cannot hold the expiries of hash fields: set rdb-version to 12 or auto`,
  );
}

function choose(setting: VersionSetting, hasFieldExpiries: boolean, needsActiveTimes: () => boolean): RdbVersion {
  if (setting === 'auto') return hasFieldExpiries ? 12 : needsActiveTimes() ? 11 : 10;
  const version = PINNED[setting];
  if (hasFieldExpiries && version < 12) throw cannotHoldFieldExpiries(version);
  return version;
}

/** A consumer from version 10 is taken to have been active when it was last seen. */
function hasActiveTimes(object: StoredObject): boolean {
  if (!(object instanceof Stream) || object.groupCount === 0) return false;
  return object.groups.some(({ consumers }) => consumers.some(({ seenAt, activeAt }) => activeAt !== seenAt));
}
