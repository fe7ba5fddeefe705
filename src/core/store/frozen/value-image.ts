import type { FrozenModuleValue } from '../../../features/modules/module-value.ts';
import type { StreamImage } from '../../../types/stream/structure/stream-image.ts';
import type { Bytes } from '../../bytes/bytes.ts';
import type { ValueType } from '../entry-tags.ts';
import type { SlicedWork } from '../sliced-work.ts';
import type { LongBytes } from './long-bytes.ts';

/** A value as the writers of files read it, be it frozen or live. It is read once, and no `Bytes` lasts across a pause. */
export type ValueImage = StringImage | ListImage | TableImage | StreamImage | ModuleImage;

/** The pauses in a piece of work. There are none if it is done already. */
export type Pauses = Iterable<void>;

export interface StringImage extends LongBytes {
  readonly type: typeof ValueType.String;
}

export interface ListImage {
  readonly type: typeof ValueType.List;
  readonly nodeCount: number;
  /** Calls one of the two for each chunk. A long element has a chunk to itself. */
  walk(visit: (elements: Bytes[]) => void, visitLong: (element: LongBytes) => SlicedWork): Pauses;
}

export type TableType = typeof ValueType.Set | typeof ValueType.SortedSet | typeof ValueType.Hash;

/** Gets a set's member, a sorted set's member and score, or a hash's field, value and expiry. */
export type ItemVisitor = (member: Bytes, value: Bytes, number: number) => void;
export type LongItemVisitor = (member: LongBytes, value: LongBytes, number: number) => SlicedWork;

export interface TableImage {
  readonly type: TableType;
  readonly size: number;
  /** Of a hash's fields, in Unix milliseconds, or NEVER. */
  readonly earliestExpiry: number;
  walk(visit: ItemVisitor, visitLong: LongItemVisitor): Pauses;
}

export type ModuleImage = Pick<FrozenModuleValue, 'type' | 'moduleType' | 'fields'>;
