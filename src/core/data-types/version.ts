import type { Settings } from '../config/settings.ts';
import type { RdbVersion } from '../rdb/format.ts';
import { NEWEST_VERSION, WRITTEN_VERSIONS } from '../rdb/format.ts';
import type { Entry } from '../store/entry.ts';
import { OBJECT_FORM } from '../store/entry-tags.ts';
import type { Keyspace } from '../store/keyspace.ts';
import type { ValueCodec } from './data-type.ts';
import type { DataTypes } from './registry.ts';

export type RdbVersionSetting = Settings['rdb-version'];

const PINNED = { 10: 10, 11: 11, 12: 12 } as const;

/**
 * The version that `rdb-version` pins, or else the oldest that holds all of the data. Throws a `ReplyError` if the
 * pinned version would lose data.
 *
 * A save must not begin with a walk over all keys. So it asks only the stored objects, and one key with expiring fields
 * in each keyspace, which stands for all of them.
 */
export function rdbVersionFor(
  keyspaces: readonly Keyspace[],
  setting: RdbVersionSetting,
  dataTypes: DataTypes,
): RdbVersion {
  let needed: number = baseRdbVersion(setting);
  for (const keyspace of keyspaces) {
    const entry = keyspace.firstWithExpiredFields(Number.POSITIVE_INFINITY);
    if (entry !== undefined) needed = Math.max(needed, rdbVersionOf(entry, setting, dataTypes.codecOf(entry)));
  }
  if (setting === 'auto' && needed < NEWEST_VERSION) {
    for (const { neededRdbVersion, account } of keyspaces.at(0)?.store.objects() ?? []) {
      if (neededRdbVersion > needed && keyspaces.some((keyspace) => account.isPartOf(keyspace.account))) {
        needed = neededRdbVersion;
      }
    }
  }
  return oldestFrom(needed);
}

/** Like `rdbVersionFor`, for one value. */
export function rdbVersionOf(entry: Entry, setting: RdbVersionSetting, codec: ValueCodec): RdbVersion {
  if (setting === 'auto') {
    return oldestFrom(
      codec.neededRdbVersion?.(entry) ?? (entry.form === OBJECT_FORM ? entry.object.neededRdbVersion : 0),
    );
  }
  codec.checkRdbVersion?.(entry, PINNED[setting]);
  return PINNED[setting];
}

/** The version for data that any version can hold. */
export function baseRdbVersion(setting: RdbVersionSetting): RdbVersion {
  return setting === 'auto' ? WRITTEN_VERSIONS[0] : PINNED[setting];
}

function oldestFrom(needed: number): RdbVersion {
  return WRITTEN_VERSIONS.find((version) => version >= needed) ?? NEWEST_VERSION;
}
