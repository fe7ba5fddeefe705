// Pushes, which arrive on a connection without a request. No command's spec describes them.

import { Push } from '../../core/resp/reply.ts';
import { traitsOfCommand } from '../../features/recording/request-traits.ts';
import { showText } from './show.ts';
import type { WireNode } from './wire-node.ts';

/** The bulk strings that follow the kind. */
const MESSAGES: ReadonlyMap<string, readonly string[]> = new Map([
  ['message', ['channel', 'payload']],
  ['smessage', ['channel', 'payload']],
  ['pmessage', ['pattern', 'channel', 'payload']],
]);
const INVALIDATION_CHANNEL = '__redis__:invalidate';

/** Whether it is SUBSCRIBE or a relative, whose replies are pushes of its own name, one for each channel or pattern. */
export function changesSubscriptions(name: string): boolean {
  return traitsOfCommand(name).subscription !== undefined;
}

/** Whether an array that starts with this word is really a push, when a RESP2 subscriber gets it. */
export function isSubscriberPush(kind: string): boolean {
  return MESSAGES.has(kind) || changesSubscriptions(kind);
}

/** The first word of a push, or of what may be one in RESP2. */
export function pushKind(node: WireNode): string | undefined {
  const first = node.push?.at(0);
  return first?.bulk ?? first?.status ?? undefined;
}

/** The count in a confirmation. */
export function subscriptionsLeft(node: WireNode): number {
  return node.push?.at(2)?.integer ?? Number.NaN;
}

/** Whether a value among the replies to the command `name` is a push that does not answer it. */
export function isUnasked(node: WireNode, name: string): boolean {
  if (node.protocol === 3) return node.reply instanceof Push && pushKind(node) !== name;
  // In RESP2 a message is an ordinary array. But no command that a subscriber may send has a reply that looks like one.
  return traitsOfCommand(name).whileSubscribed === true && MESSAGES.has(pushKind(node) ?? '');
}

/** The rule that an unasked push breaks. A kind that Redis does not send, such as a module's, may hold anything. */
export function brokenPushRule(node: WireNode): string | undefined {
  const kind = pushKind(node);
  const [, ...items] = node.push ?? [];
  if (kind === undefined) return 'a push must start with its kind';
  if (kind === 'invalidate') {
    return items.length === 1 && isKeyList(items[0])
      ? undefined
      : 'an "invalidate" push holds an array of keys or a null';
  }
  if (kind === 'tracking-redir-broken') {
    const holdsId = items.length === 1 && items[0].integer !== null;
    return holdsId ? undefined : 'a "tracking-redir-broken" push holds a client ID';
  }
  const fields = MESSAGES.get(kind);
  if (fields === undefined) return undefined;
  const isInvalidation = items.length === 2 && items[0].bulk === INVALIDATION_CHANNEL && isKeyList(items[1]);
  const fits = items.length === fields.length && (isInvalidation || items.every(isBulk));
  return fits ? undefined : `a ${showText(kind)} push holds ${fields.length} bulk strings: ${fields.join(', ')}`;
}

function isKeyList(node: WireNode): boolean {
  return node.null ?? node.nullArray ?? node.array?.every(isBulk) ?? false;
}

function isBulk({ bulk }: WireNode): boolean {
  return bulk !== null;
}
