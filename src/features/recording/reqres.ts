// Redis's .reqres format, as far as its writers and its reader must agree. docs/validation.md describes it.

import { type Argv, Bytes } from '../../core/bytes/bytes.ts';
import { encodeReply } from '../../core/resp/encoder.ts';
import type { OutputBuffer } from '../../core/resp/output-buffer.ts';
import { type Protocol, type Reply, ReplyError } from '../../core/resp/reply.ts';
import { traitsOfRequest } from './request-traits.ts';

export const END_OF_REQUEST: Bytes = Bytes.from('__argv_end__');

const MARKER_NAME = Bytes.from('__connection__');
/** No server gives this answer, so no client can forge a marker. As an error it is valid to any other reader. */
const MARKER_REPLY = new ReplyError('MARKER written by the recorder');

export function encodeRecord(output: OutputBuffer, request: Argv, reply: Reply, protocol: Protocol): void {
  for (const word of [...request, END_OF_REQUEST]) {
    output.text(String(word.length));
    output.raw(word);
    output.text('');
  }
  encodeReply(output, reply, protocol);
}

/** Says that the next record is of a connection that speaks `protocol`, and owes nothing to the records before. */
export function encodeMarker(output: OutputBuffer, protocol: Protocol): void {
  encodeRecord(output, [MARKER_NAME, Bytes.from(String(protocol))], MARKER_REPLY, protocol);
}

/** The protocol that a record announces, if it is a marker. */
export function markedProtocol(request: Argv, reply: Reply): Protocol | undefined {
  const isMarker = reply instanceof ReplyError && reply.code === MARKER_REPLY.code && request[0].equals(MARKER_NAME);
  return isMarker ? protocolNamedIn(request) : undefined;
}

/** The protocol that a request changes to, its own reply included, if it succeeds. */
export function protocolSetBy(request: Argv, defaultProtocol: Protocol): Protocol | undefined {
  const { connection } = traitsOfRequest(request);
  if (connection === 'reset') return defaultProtocol;
  return connection === 'protocol' ? protocolNamedIn(request) : undefined;
}

function protocolNamedIn(request: Argv): Protocol | undefined {
  if (request.at(1)?.isToken('2')) return 2;
  return request.at(1)?.isToken('3') ? 3 : undefined;
}
