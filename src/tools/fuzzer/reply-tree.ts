import { Bytes } from '../../core/bytes/bytes.ts';
import { arrayOf } from '../../core/bytes/lazy-list.ts';
import { Double, isArrayReply, MapReply, type Reply, ReplyError, SetReply, Status } from '../../core/resp/reply.ts';
import { showReply } from '../validator/show.ts';

/**
 * A reply in a form that is easy to compare. A leaf is its RESP marker and its text: `$abc`, `:1`, `-ERR no`. A map
 * has its keys and values in turn, as in RESP2.
 */
export type ReplyTree = string | AggregateTree;

export interface AggregateTree {
  readonly marker: '*' | '~' | '%';
  readonly items: readonly ReplyTree[];
}

export function treeOf(reply: Reply): ReplyTree {
  if (reply instanceof Bytes) return `$${reply}`;
  if (typeof reply === 'number' || typeof reply === 'bigint') return `:${reply}`;
  if (reply instanceof Status) return `+${reply.text}`;
  if (reply instanceof ReplyError) return `-${reply.text}`;
  if (reply instanceof Double) return `,${reply.value}`;
  if (isArrayReply(reply)) return { marker: '*', items: reply.map(treeOf) };
  if (reply instanceof SetReply) return { marker: '~', items: arrayOf(reply.items).map(treeOf) };
  if (reply instanceof MapReply)
    return { marker: '%', items: arrayOf(reply.pairs).flatMap((pair) => pair.map(treeOf)) };
  return `_${showReply(reply, Number.POSITIVE_INFINITY)}`;
}

export function itemsOf(tree: ReplyTree | undefined): readonly ReplyTree[] {
  return typeof tree === 'object' ? tree.items : [];
}

export function leavesOf(tree: ReplyTree): string[] {
  return typeof tree === 'string' ? [tree] : tree.items.flatMap(leavesOf);
}

/** The bulk strings, at any depth. */
export function textsOf(tree: ReplyTree): string[] {
  return leavesOf(tree).flatMap((leaf) => (leaf.startsWith('$') ? [leaf.slice(1)] : []));
}

/** NaN for anything but an integer. */
export function integerOf(tree: ReplyTree | undefined): number {
  return typeof tree === 'string' && tree.startsWith(':') ? Number(tree.slice(1)) : Number.NaN;
}

export function isError(tree: ReplyTree): boolean {
  return typeof tree === 'string' && tree.startsWith('-');
}

/** Whether two different leaves count as equal. `before` is the item that precedes them, such as a field's name. */
export type LeafComparison = (
  left: string,
  right: string,
  place: { before: ReplyTree | undefined; index: number },
) => boolean;

export function areAlike(left: ReplyTree, right: ReplyTree, isExcused?: LeafComparison): boolean {
  const walk = (one: ReplyTree, other: ReplyTree, before: ReplyTree | undefined, index: number): boolean => {
    if (typeof one === 'string' && typeof other === 'string') {
      return one === other || isExcused?.(one, other, { before, index }) === true;
    }
    if (typeof one === 'string' || typeof other === 'string') return false;
    if (one.marker !== other.marker || one.items.length !== other.items.length) return false;
    return one.items.every((item, at) => walk(item, other.items[at], one.items[at - 1], at));
  };
  return walk(left, right, undefined, 0);
}

/** The tree with its items sorted. They are moved in groups of `width`, so that a map's pairs stay together. */
export function sorted(tree: ReplyTree, width: number = 1): ReplyTree {
  if (typeof tree === 'string') return tree;
  const rows = Array.from({ length: Math.ceil(tree.items.length / width) }, (_, row) => {
    const items = tree.items.slice(row * width, (row + 1) * width);
    return { items, key: JSON.stringify(items) };
  });
  rows.sort((one, other) => (one.key < other.key ? -1 : Number(one.key > other.key)));
  return { marker: tree.marker, items: rows.flatMap(({ items }) => items) };
}
