// Requests and replies on one line of ASCII, so that nothing in a log can steer a terminal.

import { type Argv, Bytes } from '../../core/bytes/bytes.ts';
import { arrayOf } from '../../core/bytes/lazy-list.ts';
import { isArrayReply, isFields, type Pair, type Reply } from '../../core/resp/reply.ts';

const SHOWN_LENGTH = 300;
const ESCAPES: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t', '"': '\\"', '\\': '\\\\' };

/** As one would type it to redis-cli. */
export function showRequest(request: Argv): string {
  return cut(words(request), SHOWN_LENGTH);
}

/** A decoded reply with its wire types. Only a text that was cut is longer than `limit`. */
export function showReply(reply: Reply, limit: number = SHOWN_LENGTH): string {
  return cut(pieces(reply, limit), limit);
}

export function showReplies(replies: readonly Reply[]): string {
  return cut(listed('', replies, '', SHOWN_LENGTH), SHOWN_LENGTH);
}

/** A binary string in quotes. */
export function showText(text: string): string {
  return cut([`"${escaped(text, SHOWN_LENGTH)}"`], SHOWN_LENGTH);
}

export function counted(amount: number, noun: string, plural: string = `${noun}s`): string {
  return `${amount} ${amount === 1 ? noun : plural}`;
}

/** Stops taking pieces at the limit, which also bounds how deep the reply is walked. */
function cut(parts: Iterable<string>, limit: number): string {
  let text = '';
  for (const part of parts) {
    text += part;
    if (text.length > limit) return `${text.slice(0, limit)}...`;
  }
  return text;
}

function* words(request: Argv): Iterable<string> {
  for (const [index, word] of request.entries()) {
    const text = escaped(word, SHOWN_LENGTH);
    yield (index > 0 ? ' ' : '') + (/^[^\s\\']+$/.test(text) ? text : `"${text}"`);
  }
}

function pieces(reply: Reply, limit: number): Iterable<string> {
  if (reply instanceof Bytes || typeof reply === 'string') return [`"${escaped(reply, limit)}"`];
  if (reply === null || typeof reply === 'boolean') return [String(reply)];
  if (typeof reply !== 'object') return [`:${reply}`];
  if (isArrayReply(reply)) return listed('[', reply, ']', limit);
  if (isFields(reply)) return ['{...}'];
  switch (reply.kind) {
    case 'lazy-list':
      return listed('[', arrayOf(reply), ']', limit);
    case 'status':
      return [`+${escaped(reply.text, limit)}`];
    case 'error':
      return [`-${escaped(reply.text, limit)}`];
    case 'null-array':
      return ['*-1'];
    case 'double':
      return [`double(${reply.value})`];
    case 'big-number':
      return [`big(${reply.digits})`];
    case 'verbatim':
      return [`verbatim("${escaped(reply.text, limit)}")`];
    case 'set':
    case 'push':
    case 'replies':
      return listed(`${reply.kind}[`, arrayOf(reply.items), ']', limit);
    case 'map':
    case 'paired-map':
    case 'flat-pairs':
      return mapped(arrayOf(reply.pairs), limit);
    case 'attributed':
      return attributed(reply.attributes, reply.reply, limit);
    case 'encoded':
      return [escaped(reply.bytes, limit).replace(/\\r\\n$/, '')];
  }
}

function* listed(opening: string, items: readonly Reply[], closing: string, limit: number): Iterable<string> {
  yield opening;
  for (const [index, item] of items.entries()) {
    if (index > 0) yield ', ';
    yield* pieces(item, limit);
  }
  yield closing;
}

function* mapped(pairs: readonly Pair<Reply, Reply>[], limit: number): Iterable<string> {
  yield '{';
  for (const [index, [key, value]] of pairs.entries()) {
    if (index > 0) yield ', ';
    yield* pieces(key, limit);
    yield ': ';
    yield* pieces(value, limit);
  }
  yield '}';
}

function* attributed(attributes: readonly Pair<Reply, Reply>[], reply: Reply, limit: number): Iterable<string> {
  yield 'attributes';
  yield* mapped(attributes, limit);
  yield ' ';
  yield* pieces(reply, limit);
}

function escaped(text: Bytes | string, limit: number): string {
  const start = text.slice(0, Math.min(text.length, limit + 1)).toString();
  const hex = (byte: string): string => `\\x${byte.charCodeAt(0).toString(16).padStart(2, '0')}`;
  return start.replace(/[^ -~]|["\\]/g, (byte) => ESCAPES[byte] ?? hex(byte));
}
