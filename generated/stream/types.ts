// Generated from commands/stream/ by `make generate`. Do not edit.

import type { NewStreamId, StreamId } from '../../src/core/arguments/stream-id.ts';
import type { Bytes } from '../../src/core/bytes/bytes.ts';
import type { Items } from '../../src/core/bytes/lazy-list.ts';
import type { Int64 } from '../../src/core/numbers/integer.ts';
import type { Bulk, NullArray, PairedMap, Replies, Status } from '../../src/core/resp/reply.ts';

/** XACK, from commands/stream/xack.json. */
export type XackArgs = {
  readonly key: Bytes;
  readonly group: Bytes;
  readonly rest: () => XackRest;
};

export type XackRest = {
  readonly ids: readonly StreamId[];
};

export type XackResult = number;

/** XADD, from commands/stream/xadd.json. */
export type XaddArgs = {
  readonly key: Bytes;
  readonly nomkstream: boolean;
  readonly trim:
    | (
        | {
            readonly kind: 'maxlen';
            readonly operator: ('equal' | 'approximately') | undefined;
            readonly threshold: number;
          }
        | {
            readonly kind: 'minid';
            readonly operator: ('equal' | 'approximately') | undefined;
            readonly threshold: StreamId;
          }
      )
    | undefined;
  readonly limit: ({ readonly kind: 'unlimited' } | { readonly kind: 'most'; readonly value: number }) | undefined;
  readonly id: { readonly kind: 'autoId' } | { readonly kind: 'given'; readonly value: NewStreamId };
  readonly fields: readonly { readonly field: Bytes; readonly value: Bytes }[];
};

export type XaddResult = Bulk | null;

/** XAUTOCLAIM, from commands/stream/xautoclaim.json. */
export type XautoclaimArgs = {
  readonly key: Bytes;
  readonly group: Bytes;
  readonly consumer: Bytes;
  readonly rest: () => XautoclaimRest;
};

export type XautoclaimRest = {
  readonly minIdleTime: number;
  readonly start: StreamId;
  readonly count: number | undefined;
  readonly justid: boolean;
};

export type XautoclaimResult = readonly [Bulk, Items<readonly [Bulk, Items<Bulk>]> | Items<Bulk>, Items<Bulk>];

/** XCLAIM, from commands/stream/xclaim.json. */
export type XclaimArgs = {
  readonly key: Bytes;
  readonly group: Bytes;
  readonly consumer: Bytes;
  readonly rest: () => XclaimRest;
};

export type XclaimRest = {
  readonly minIdleTime: number;
  readonly ids: readonly StreamId[];
  readonly delivered:
    | ({ readonly kind: 'idle'; readonly value: number } | { readonly kind: 'time'; readonly value: number })
    | undefined;
  readonly retrycount: Int64 | undefined;
  readonly force: boolean;
  readonly justid: boolean;
  readonly lastid: StreamId | undefined;
};

export type XclaimResult = Items<readonly [Bulk, Items<Bulk>]> | Items<Bulk>;

/** XDEL, from commands/stream/xdel.json. */
export type XdelArgs = {
  readonly key: Bytes;
  readonly rest: () => XdelRest;
};

export type XdelRest = {
  readonly ids: readonly StreamId[];
};

export type XdelResult = number;

/** XGROUP CREATE, from commands/stream/xgroup-create.json. */
export type XgroupCreateArgs = {
  readonly key: Bytes;
  readonly group: Bytes;
  readonly position: { readonly kind: 'id'; readonly value: () => StreamId } | { readonly kind: 'newId' };
  readonly mkstream: boolean;
  readonly entriesRead: Int64 | undefined;
};

export type XgroupCreateResult = Status<'OK'>;

/** XGROUP CREATECONSUMER, from commands/stream/xgroup-createconsumer.json. */
export type XgroupCreateconsumerArgs = {
  readonly key: Bytes;
  readonly group: Bytes;
  readonly consumer: Bytes;
};

export type XgroupCreateconsumerResult = 1 | 0;

/** XGROUP DELCONSUMER, from commands/stream/xgroup-delconsumer.json. */
export type XgroupDelconsumerArgs = {
  readonly key: Bytes;
  readonly group: Bytes;
  readonly consumer: Bytes;
};

export type XgroupDelconsumerResult = number;

/** XGROUP DESTROY, from commands/stream/xgroup-destroy.json. */
export type XgroupDestroyArgs = {
  readonly key: Bytes;
  readonly group: Bytes;
};

export type XgroupDestroyResult = 1 | 0;

/** XGROUP SETID, from commands/stream/xgroup-setid.json. */
export type XgroupSetidArgs = {
  readonly key: Bytes;
  readonly group: Bytes;
  readonly position: { readonly kind: 'id'; readonly value: () => StreamId } | { readonly kind: 'newId' };
  readonly entriesRead: Int64 | undefined;
};

export type XgroupSetidResult = Status<'OK'>;

/** XINFO CONSUMERS, from commands/stream/xinfo-consumers.json. */
export type XinfoConsumersArgs = {
  readonly key: Bytes;
  readonly group: Bytes;
};

export type XinfoConsumersResult = Items<{
  readonly name: Bulk;
  readonly pending: number;
  readonly idle: number;
  readonly inactive: number;
}>;

/** XINFO GROUPS, from commands/stream/xinfo-groups.json. */
export type XinfoGroupsArgs = {
  readonly key: Bytes;
};

export type XinfoGroupsResult = Items<{
  readonly name: Bulk;
  readonly consumers: number;
  readonly pending: number;
  readonly 'last-delivered-id': Bulk;
  readonly 'entries-read': Int64 | null;
  readonly lag: Int64 | null;
}>;

/** XINFO STREAM, from commands/stream/xinfo-stream.json. */
export type XinfoStreamArgs = {
  readonly key: Bytes;
  readonly rest: () => XinfoStreamRest;
};

export type XinfoStreamRest = {
  readonly full: { readonly count: (() => number) | undefined } | undefined;
};

export type XinfoStreamResult =
  | {
      readonly length: number;
      readonly 'radix-tree-keys': number;
      readonly 'radix-tree-nodes': number;
      readonly 'last-generated-id': Bulk;
      readonly 'max-deleted-entry-id': Bulk;
      readonly 'entries-added': Int64;
      readonly 'recorded-first-entry-id': Bulk;
      readonly groups: number;
      readonly 'first-entry': readonly [Bulk, Items<Bulk>] | null;
      readonly 'last-entry': readonly [Bulk, Items<Bulk>] | null;
    }
  | {
      readonly length: number;
      readonly 'radix-tree-keys': number;
      readonly 'radix-tree-nodes': number;
      readonly 'last-generated-id': Bulk;
      readonly 'max-deleted-entry-id': Bulk;
      readonly 'entries-added': Int64;
      readonly 'recorded-first-entry-id': Bulk;
      readonly entries: Items<readonly [Bulk, Items<Bulk>]>;
      readonly groups: Items<{
        readonly name: Bulk;
        readonly 'last-delivered-id': Bulk;
        readonly 'entries-read': Int64 | null;
        readonly lag: Int64 | null;
        readonly 'pel-count': number;
        readonly pending: Items<readonly [Bulk, Bulk, number, Int64]>;
        readonly consumers: Items<{
          readonly name: Bulk;
          readonly 'seen-time': number;
          readonly 'active-time': number;
          readonly 'pel-count': number;
          readonly pending: Items<readonly [Bulk, number, Int64]>;
        }>;
      }>;
    };

/** XLEN, from commands/stream/xlen.json. */
export type XlenArgs = {
  readonly key: Bytes;
};

export type XlenResult = number;

/** XPENDING, from commands/stream/xpending.json. */
export type XpendingArgs = {
  readonly key: Bytes;
  readonly group: Bytes;
  readonly filters:
    | {
        readonly minIdleTime: number | undefined;
        readonly start: () => StreamId;
        readonly end: () => StreamId;
        readonly count: number;
        readonly consumer: Bytes | undefined;
        readonly ignored: Bytes | undefined;
        readonly alsoIgnored: Bytes | undefined;
      }
    | undefined;
};

export type XpendingResult =
  | Items<readonly [Bulk, Bulk, number, Int64]>
  | readonly [number, Bulk, Bulk, Items<readonly [Bulk, Bulk]>]
  | readonly [0, null, null, NullArray];

/** XRANGE, from commands/stream/xrange.json. */
export type XrangeArgs = {
  readonly key: Bytes;
  readonly start: StreamId;
  readonly end: StreamId;
  readonly count: number | undefined;
};

export type XrangeResult = Items<readonly [Bulk, Items<Bulk>]> | NullArray;

/** XREAD, from commands/stream/xread.json. */
export type XreadArgs = {
  readonly count: number | undefined;
  readonly reader: { readonly group: Bytes; readonly consumer: Bytes } | undefined;
  readonly noack: boolean;
  readonly block: number | undefined;
  readonly streams: { readonly keys: readonly Bytes[]; readonly ids: readonly Bytes[] };
};

export type XreadResult = PairedMap<Items<readonly [Bulk, Items<Bulk>]>> | NullArray | Replies<never>;

/** XREADGROUP, from commands/stream/xreadgroup.json. */
export type XreadgroupArgs = {
  readonly reader: { readonly group: Bytes; readonly consumer: Bytes };
  readonly count: number | undefined;
  readonly block: number | undefined;
  readonly noack: boolean;
  readonly streams: { readonly keys: readonly Bytes[]; readonly ids: readonly Bytes[] };
};

export type XreadgroupResult = PairedMap<Items<readonly [Bulk, Items<Bulk> | NullArray]>> | NullArray | Replies<never>;

/** XREVRANGE, from commands/stream/xrevrange.json. */
export type XrevrangeArgs = {
  readonly key: Bytes;
  readonly end: StreamId;
  readonly start: StreamId;
  readonly rest: () => XrevrangeRest;
};

export type XrevrangeRest = {
  readonly count: number | undefined;
};

export type XrevrangeResult = Items<readonly [Bulk, Items<Bulk>]> | NullArray;

/** XSETID, from commands/stream/xsetid.json. */
export type XsetidArgs = {
  readonly key: Bytes;
  readonly lastId: StreamId;
  readonly rest: (vet: XsetidVet) => XsetidRest;
};

export type XsetidVet = {
  readonly maxDeletedId: (value: StreamId) => void;
};

export type XsetidRest = {
  readonly entriesAdded: Int64 | undefined;
  readonly maxDeletedId: StreamId | undefined;
};

export type XsetidResult = Status<'OK'>;

/** XTRIM, from commands/stream/xtrim.json. */
export type XtrimArgs = {
  readonly key: Bytes;
  readonly trim:
    | (
        | {
            readonly kind: 'maxlen';
            readonly operator: ('equal' | 'approximately') | undefined;
            readonly threshold: number;
          }
        | {
            readonly kind: 'minid';
            readonly operator: ('equal' | 'approximately') | undefined;
            readonly threshold: StreamId;
          }
      )
    | undefined;
  readonly limit: ({ readonly kind: 'unlimited' } | { readonly kind: 'most'; readonly value: number }) | undefined;
};

export type XtrimResult = number;

export interface StreamSignatures {
  xack: { args: XackArgs; reply: XackResult };
  xadd: { args: XaddArgs; reply: XaddResult };
  xautoclaim: { args: XautoclaimArgs; reply: XautoclaimResult };
  xclaim: { args: XclaimArgs; reply: XclaimResult };
  xdel: { args: XdelArgs; reply: XdelResult };
  'xgroup|create': { args: XgroupCreateArgs; reply: XgroupCreateResult };
  'xgroup|createconsumer': { args: XgroupCreateconsumerArgs; reply: XgroupCreateconsumerResult };
  'xgroup|delconsumer': { args: XgroupDelconsumerArgs; reply: XgroupDelconsumerResult };
  'xgroup|destroy': { args: XgroupDestroyArgs; reply: XgroupDestroyResult };
  'xgroup|setid': { args: XgroupSetidArgs; reply: XgroupSetidResult };
  'xinfo|consumers': { args: XinfoConsumersArgs; reply: XinfoConsumersResult };
  'xinfo|groups': { args: XinfoGroupsArgs; reply: XinfoGroupsResult };
  'xinfo|stream': { args: XinfoStreamArgs; reply: XinfoStreamResult };
  xlen: { args: XlenArgs; reply: XlenResult };
  xpending: { args: XpendingArgs; reply: XpendingResult };
  xrange: { args: XrangeArgs; reply: XrangeResult };
  xread: { args: XreadArgs; reply: XreadResult };
  xreadgroup: { args: XreadgroupArgs; reply: XreadgroupResult };
  xrevrange: { args: XrevrangeArgs; reply: XrevrangeResult };
  xsetid: { args: XsetidArgs; reply: XsetidResult };
  xtrim: { args: XtrimArgs; reply: XtrimResult };
}
