// What the writers and the reader of Redis's .reqres format share. docs/recording.md describes the format.

import { type Argv, Bytes } from '../../core/bytes/bytes.ts';
import { encodeReply } from '../../core/resp/encoder.ts';
import type { OutputBuffer } from '../../core/resp/output-buffer.ts';
import { type Protocol, type Reply, ReplyError } from '../../core/resp/reply.ts';
import { traitsOfRequest } from './request-traits.ts';

export const END_OF_REQUEST: Bytes = Bytes.from('__argv_end__');

const MARKER_NAME = Bytes.from('__connection__');
/** No server gives this answer, so a client cannot forge a marker. Other readers accept it as an ordinary error. */
const MARKER_REPLY = new ReplyError('MARKER written by the recorder');

export function encodeRecord(output: OutputBuffer, request: Argv, reply: Reply, protocol: Protocol): void {
  for (const word of [...request, END_OF_REQUEST]) {
    output.text(String(word.length));
    output.raw(word);
    output.text('');
  }
  encodeReply(output, reply, protocol);
}

/** A marker tells the reader that the next record is in `protocol`, and is not part of an earlier transaction. */
export function encodeMarker(output: OutputBuffer, protocol: Protocol): void {
  encodeRecord(output, [MARKER_NAME, Bytes.from(String(protocol))], MARKER_REPLY, protocol);
}

/** The protocol that a record announces, if it is a marker. */
export function markedProtocol(request: Argv, reply: Reply): Protocol | undefined {
  const isMarker = reply instanceof ReplyError && reply.code === MARKER_REPLY.code && request[0].equals(MARKER_NAME);
  return isMarker ? protocolNamedIn(request) : undefined;
}

/** The protocol that a request switches to if it succeeds. Its own reply is already in that protocol. */
export function protocolSetBy(request: Argv, defaultProtocol: Protocol): Protocol | undefined {
  const { connection } = traitsOfRequest(request);
  if (connection === 'reset') return defaultProtocol;
  return connection === 'protocol' ? protocolNamedIn(request) : undefined;
}

function protocolNamedIn(request: Argv): Protocol | undefined {
  if (request.at(1)?.isToken('2')) return 2;
  return request.at(1)?.isToken('3') ? 3 : undefined;
}
