import { Bytes } from '../../../../core/bytes/bytes.ts';
import { type Items, LazyList, mapItems } from '../../../../core/bytes/lazy-list.ts';
import { formatDouble, toLenientDouble } from '../../../../core/numbers/double.ts';
import {
  type Fields,
  isArrayReply,
  isFields,
  type Pair,
  type Protocol,
  pairsOfFields,
  type Reply,
  Status,
} from '../../../../core/resp/reply.ts';
import { ReplyDecoder } from '../../../../core/resp/reply-decoder.ts';
import type { Lua } from '../vm/lua.ts';
import { pushCommandError } from './errors.ts';

/** The most stack slots that one nesting level of a reply needs. */
const SLOTS_PER_LEVEL = 8;

type TaggedReply = Exclude<Extract<Reply, { readonly kind: string }>, Fields | Status>;

/** Converts a command's reply to a Lua value, by Redis's rules for RESP2 or RESP3, and pushes it. */
export function pushReply(lua: Lua, reply: Reply, protocol: Protocol): void {
  if (reply instanceof Bytes) lua.pushBytes(reply);
  else if (typeof reply === 'number') lua.pushNumber(reply);
  else if (reply instanceof Status) pushWrappedText(lua, 'ok', reply.text);
  else if (reply === null) pushNull(lua, protocol);
  else if (typeof reply === 'string') lua.pushText(reply);
  else if (typeof reply === 'boolean' && protocol === 3) lua.pushBoolean(reply);
  else if (typeof reply !== 'object') lua.pushNumber(Number(reply));
  else if (isArrayReply(reply)) pushItems(lua, reply, protocol);
  else if (isFields(reply)) pushMap(lua, pairsOfFields(reply), protocol);
  else pushTagged(lua, reply, protocol);
}

function pushTagged(lua: Lua, reply: TaggedReply, protocol: Protocol): void {
  const isResp3 = protocol === 3;
  switch (reply.kind) {
    case 'error':
      pushCommandError(lua, reply);
      break;
    case 'null-array':
      pushNull(lua, protocol);
      break;
    case 'double':
      if (isResp3) pushDouble(lua, reply.value);
      else lua.pushText(typeof reply.value === 'string' ? reply.value : formatDouble(reply.value));
      break;
    case 'big-number':
      if (isResp3) pushWrappedText(lua, 'big_number', reply.digits);
      else lua.pushText(reply.digits);
      break;
    case 'verbatim':
      if (isResp3) pushVerbatim(lua, reply.text, reply.format);
      else lua.pushText(reply.text);
      break;
    case 'lazy-list':
      pushItems(lua, reply, protocol);
      break;
    case 'set':
      if (isResp3) pushKeyed(lua, 'set', mapItems(reply.items, asMember));
      else pushItems(lua, reply.items, protocol);
      break;
    case 'push':
      pushItems(lua, reply.items, protocol);
      break;
    case 'map':
      pushMap(lua, reply.pairs, protocol);
      break;
    case 'paired-map':
      if (isResp3) pushMap(lua, reply.pairs, protocol);
      else pushItems(lua, reply.pairs, protocol);
      break;
    case 'flat-pairs':
      if (isResp3) pushItems(lua, reply.pairs, protocol);
      else pushMap(lua, reply.pairs, protocol);
      break;
    case 'attributed':
      pushReply(lua, reply.reply, protocol);
      break;
    case 'replies':
      pushReply(lua, reply.items[0] ?? null, protocol);
      break;
    case 'encoded':
      pushReply(lua, decode(reply.bytes), protocol);
      break;
    default:
      reply satisfies never;
  }
}

function pushNull(lua: Lua, protocol: Protocol): void {
  if (protocol === 3) lua.pushNil();
  else lua.pushBoolean(false);
}

function pushWrappedText(lua: Lua, field: string, text: string): void {
  lua.pushTable(0, 1);
  lua.pushText(text);
  lua.setField(-2, field);
}

function pushDouble(lua: Lua, value: number | string): void {
  lua.pushTable(0, 1);
  lua.pushNumber(typeof value === 'number' ? value : (toLenientDouble(Bytes.from(value)) ?? Number.NaN));
  lua.setField(-2, 'double');
}

function pushVerbatim(lua: Lua, text: string, format: string): void {
  lua.pushTable(0, 1);
  pushWrappedText(lua, 'string', text);
  lua.pushText(format);
  lua.setField(-2, 'format');
  lua.setField(-2, 'verbatim_string');
}

function pushItems(lua: Lua, items: Items<Reply>, protocol: Protocol): void {
  lua.reserve(SLOTS_PER_LEVEL);
  lua.pushTable(items.length);
  if (items instanceof LazyList) {
    fillFromLazyList(lua, items, protocol);
    return;
  }
  for (let index = 0; index < items.length; index++) {
    pushReply(lua, items[index], protocol);
    lua.setItem(-2, index + 1);
  }
}

function fillFromLazyList(lua: Lua, items: LazyList<Reply>, protocol: Protocol): void {
  let position = 0;
  items.forEach((item) => {
    pushReply(lua, item, protocol);
    lua.setItem(-2, ++position);
  });
}

function pushMap(lua: Lua, pairs: Items<Pair<Reply, Reply>>, protocol: Protocol): void {
  if (protocol === 3) {
    pushKeyed(lua, 'map', pairs);
    return;
  }
  lua.reserve(SLOTS_PER_LEVEL);
  lua.pushTable(pairs.length * 2);
  let position = 0;
  pairs.forEach((pair) => {
    pushReply(lua, pair[0], protocol);
    lua.setItem(-2, ++position);
    pushReply(lua, pair[1], protocol);
    lua.setItem(-2, ++position);
  });
}

function pushKeyed(lua: Lua, field: 'map' | 'set', pairs: Items<Pair<Reply, Reply>>): void {
  lua.reserve(SLOTS_PER_LEVEL);
  lua.pushTable(0, 1);
  lua.pushTable();
  pairs.forEach(([key, value]) => {
    pushReply(lua, key, 3);
    pushReply(lua, value, 3);
    lua.rawSet(-3);
  });
  lua.setField(-2, field);
}

function asMember(item: Reply): Pair<Reply, Reply> {
  return [item, true];
}

function decode(bytes: Bytes): Reply {
  const decoder = new ReplyDecoder();
  decoder.feed(bytes.toBuffer());
  return decoder.next() ?? null;
}
