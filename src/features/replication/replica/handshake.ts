import { binaryToText, textToBinary } from '../../../core/bytes/bytes.ts';
import { printable } from '../../../core/text/printable.ts';
import { type History, ID_LENGTH, type Position, toCount } from '../history.ts';
import type { ReplicationParts } from '../parts.ts';
import type { Channel, Steps } from './channel.ts';

const LONGEST_SHOWN_REPLY = 256;
const NEEDS_LOGIN = /^-(NOAUTH|NOPERM|ERR operation not permitted)/;
const TRY_LATER = /^-(NOMASTERLINK|LOADING|BUSY|NOAUTH)/;

export type Agreement =
  /** `id` is the stream's from here on. */
  | { readonly kind: 'partial'; readonly id: string }
  /** A primary that only knows SYNC names no position. */
  | { readonly kind: 'full'; readonly position: Pick<Position, 'id' | 'offset'> | undefined };

/** The primary has answered PSYNC with an error. */
export class Refusal extends Error {}

export function shown(reply: string): string {
  return printable(binaryToText(reply), LONGEST_SHOWN_REPLY);
}

/** Logs in, and tells the primary where we listen and what we understand. */
export function* introduce(channel: Channel, { settings, log }: ReplicationParts): Steps {
  channel.send('PING');
  const pong = yield* channel.line();
  if (!pong.startsWith('+') && !NEEDS_LOGIN.test(pong)) {
    throw new Error(`The primary refused PING: '${shown(pong)}'`);
  }
  log('notice', 'The primary answers PING');

  const { masteruser, masterauth, 'replica-announce-ip': host } = settings;
  const port = settings['replica-announce-port'] || (settings['tls-replication'] && settings['tls-port']);
  const options = [
    ['listening-port', port || settings.port],
    ...(host === '' ? [] : [['ip-address', textToBinary(host)]]),
    ['capa', 'eof', 'capa', 'psync2'],
  ];
  if (masterauth !== '') channel.send('AUTH', ...(masteruser === '' ? [] : [textToBinary(masteruser)]), masterauth);
  for (const option of options) channel.send('REPLCONF', ...option);
  const admission = masterauth === '' ? '+' : yield* channel.line();
  if (admission.startsWith('-')) throw new Error(`Unable to AUTH to MASTER: ${shown(admission)}`);
  for (const [name] of options) {
    const reply = yield* channel.line();
    if (reply.startsWith('-'))
      log('notice', `Going on without REPLCONF ${name}, which the primary refused: ${shown(reply)}`);
  }
}

/** Asks for the stream. With `handsOver`, the other server is to become the primary first. */
export function* negotiate(
  channel: Channel,
  { log }: ReplicationParts,
  { isResumable, id, offset }: History,
  handsOver: boolean,
): Steps<Agreement> {
  if (isResumable) log('notice', `Asking to resume at ${id}:${offset + 1}`);
  else log('notice', 'Nothing to resume from, so asking for a full sync');
  channel.send('PSYNC', ...(isResumable ? [id, offset + 1] : ['?', -1]), ...(handsOver ? ['FAILOVER'] : []));
  const reply = yield* channel.line();
  const [word, newId = id, offsetText] = reply.split(' ');
  const newOffset = toCount(offsetText);
  if (word === '+CONTINUE' && isResumable && newId.length === ID_LENGTH) return { kind: 'partial', id: newId };
  if (word === '+FULLRESYNC' && newId.length === ID_LENGTH && newOffset !== undefined) {
    log('notice', `The primary begins a full sync at ${shown(newId)}:${newOffset}`);
    return { kind: 'full', position: { id: newId, offset: newOffset } };
  }
  if (TRY_LATER.test(reply)) {
    throw new Refusal(`The primary cannot sync yet: ${shown(reply)}`);
  }
  if (handsOver || !word.startsWith('-')) throw new Refusal(`The primary did not accept PSYNC: ${shown(reply)}`);
  log('notice', `The primary refused PSYNC (${shown(reply)}), so trying SYNC`);
  channel.send('SYNC');
  return { kind: 'full', position: undefined };
}
