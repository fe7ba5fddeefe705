import { Buffer } from '../../../core/bytes/buffer.ts';
import { type Argv, Bytes } from '../../../core/bytes/bytes.ts';
import { freeze } from '../../../core/resp/encoder.ts';
import { type Reply, ReplyError, Status } from '../../../core/resp/reply.ts';
import { ReplyDecoder } from '../../../core/resp/reply-decoder.ts';
import { DirectClient } from '../../../core/typed-calls/direct-client.ts';
import { RAW_CALL } from '../../../core/typed-calls/methods.ts';
import { type RequestWord, requestFor } from '../../../core/typed-calls/request.ts';
import { resultOrError } from '../../../core/typed-calls/results.ts';
import type { Redis, Value } from '../api/index.ts';
import { failedCall } from '../errors.ts';

/** Runs a request. `Bytes` in the reply are valid only until the next request. */
export type SendRequest = (argv: Argv) => Reply;

export function directClient(send: SendRequest): Redis {
  return new DirectClient<string>((words, reading) => {
    const reply = send(words.map(toBytes));
    if (reply instanceof ReplyError) throw failedCall(reply);
    return resultOrError(asReceived(reply), reading);
  });
}

/** Converts values to words as the typed client does, with the same `TypeError` for a value that cannot be sent. */
export function toWords(values: readonly Value[]): Argv {
  return requestFor(RAW_CALL, [values]).map(toBytes);
}

function toBytes(word: RequestWord): Bytes {
  return Bytes.of(typeof word === 'string' ? Buffer.from(word) : word);
}

/** Encodes and decodes the reply, so that a module gets exactly the results that a client would. */
function asReceived(reply: Reply): Reply {
  if (typeof reply === 'number' || reply === null || reply instanceof Bytes || reply instanceof Status) return reply;
  const decoder = new ReplyDecoder();
  decoder.feed(freeze(reply, 3).bytes.toBuffer());
  return decoder.next() ?? null;
}
