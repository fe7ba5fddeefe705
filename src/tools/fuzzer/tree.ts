import { Bytes } from '../../core/bytes/bytes.ts';
import { arrayOf } from '../../core/bytes/lazy-list.ts';
import { Double, isArrayReply, MapReply, type Reply, ReplyError, SetReply, Status } from '../../core/resp/reply.ts';
import { showReply } from '../validator/show.ts';

/**
 * A reply in a form that is easy to compare. A leaf is its RESP marker and its text: `$abc`, `:1`, `-ERR no`. A map
 * has its keys and values in turn, as in RESP2.
 */
export type Tree = string | Branch;

export interface Branch {
  readonly marker: '*' | '~' | '%';
  readonly items: readonly Tree[];
}

export function treeOf(reply: Reply): Tree {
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

export function itemsOf(tree: Tree | undefined): readonly Tree[] {
  return typeof tree === 'object' ? tree.items : [];
}

export function leavesOf(tree: Tree): string[] {
  return typeof tree === 'string' ? [tree] : tree.items.flatMap(leavesOf);
}

/** The bulk strings, at any depth. */
export function textsOf(tree: Tree): string[] {
  return leavesOf(tree).flatMap((leaf) => (leaf.startsWith('$') ? [leaf.slice(1)] : []));
}

/** NaN for anything but an integer. */
export function integerOf(tree: Tree | undefined): number {
  return typeof tree === 'string' && tree.startsWith(':') ? Number(tree.slice(1)) : Number.NaN;
}

export function isError(tree: Tree): boolean {
  return typeof tree === 'string' && tree.startsWith('-');
}

/** Whether two different leaves count as equal. `before` is the item that precedes them, such as a field's name. */
export type Leniency = (left: string, right: string, place: { before: Tree | undefined; index: number }) => boolean;

export function areAlike(left: Tree, right: Tree, isExcused?: Leniency): boolean {
  const walk = (one: Tree, other: Tree, before: Tree | undefined, index: number): boolean => {
    if (typeof one === 'string' && typeof other === 'string') {
      return one === other || isExcused?.(one, other, { before, index }) === true;
    }
    if (typeof one === 'string' || typeof other === 'string') return false;
    if (one.marker !== other.marker || one.items.length !== other.items.length) return false;
    return one.items.every((item, at) => walk(item, other.items[at], one.items[at - 1], at));
  };
  return walk(left, right, undefined, 0);
}

/** With its items in a fixed order. Each `width` of them stay together. */
export function sorted(tree: Tree, width: number = 1): Tree {
  if (typeof tree === 'string') return tree;
  const rows = Array.from({ length: Math.ceil(tree.items.length / width) }, (_, row) => {
    const items = tree.items.slice(row * width, (row + 1) * width);
    return { items, key: JSON.stringify(items) };
  });
  rows.sort((one, other) => (one.key < other.key ? -1 : Number(one.key > other.key)));
  return { marker: tree.marker, items: rows.flatMap(({ items }) => items) };
}
