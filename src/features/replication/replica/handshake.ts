import { binaryToText, textToBinary } from '../../../core/bytes/bytes.ts';
import { printable } from '../../../core/text/printable.ts';
import { ID_LENGTH, type ReplicationHistory, type ReplicationPosition, toCount } from '../history.ts';
import type { ReplicationParts } from '../parts.ts';
import type { CoroutineSteps, PrimaryConnection } from './primary-connection.ts';

const LONGEST_SHOWN_REPLY = 256;
const NEEDS_LOGIN = /^-(NOAUTH|NOPERM|ERR operation not permitted)/;
const TRY_LATER = /^-(NOMASTERLINK|LOADING|BUSY|NOAUTH)/;

export type PsyncResult =
  /** `id` is the replication ID from here on. */
  | { readonly kind: 'partial'; readonly id: string }
  /** The position is undefined if the primary only knows SYNC. */
  | { readonly kind: 'full'; readonly position: Pick<ReplicationPosition, 'id' | 'offset'> | undefined };

/** The primary has answered PSYNC with an error. */
export class PsyncRefused extends Error {}

export function loggable(reply: string): string {
  return printable(binaryToText(reply), LONGEST_SHOWN_REPLY);
}

/** Sends PING, AUTH and REPLCONF, which tells the primary this replica's address and capabilities. */
export function* sendHandshake(connection: PrimaryConnection, { settings, log }: ReplicationParts): CoroutineSteps {
  connection.send('PING');
  const pong = yield* connection.line();
  if (!pong.startsWith('+') && !NEEDS_LOGIN.test(pong)) {
    throw new Error(`The primary refused PING: '${loggable(pong)}'`);
  }
  log('notice', 'The primary answers PING');

  const { masteruser, masterauth, 'replica-announce-ip': host } = settings;
  const port = settings['replica-announce-port'] || (settings['tls-replication'] && settings['tls-port']);
  const options = [
    ['listening-port', port || settings.port],
    ...(host === '' ? [] : [['ip-address', textToBinary(host)]]),
    ['capa', 'eof', 'capa', 'psync2'],
  ];
  if (masterauth !== '') connection.send('AUTH', ...(masteruser === '' ? [] : [textToBinary(masteruser)]), masterauth);
  for (const option of options) connection.send('REPLCONF', ...option);
  const admission = masterauth === '' ? '+' : yield* connection.line();
  if (admission.startsWith('-')) throw new Error(`Unable to AUTH to MASTER: ${loggable(admission)}`);
  for (const [name] of options) {
    const reply = yield* connection.line();
    if (reply.startsWith('-'))
      log('notice', `Going on without REPLCONF ${name}, which the primary refused: ${loggable(reply)}`);
  }
}

/** Sends PSYNC, and falls back to SYNC. With `isFailover`, it asks the other server to become the primary first. */
export function* requestPsync(
  connection: PrimaryConnection,
  { log }: ReplicationParts,
  { isResumable, id, offset }: ReplicationHistory,
  isFailover: boolean,
): CoroutineSteps<PsyncResult> {
  if (isResumable) log('notice', `Asking to resume at ${id}:${offset + 1}`);
  else log('notice', 'Nothing to resume from, so asking for a full sync');
  connection.send('PSYNC', ...(isResumable ? [id, offset + 1] : ['?', -1]), ...(isFailover ? ['FAILOVER'] : []));
  const reply = yield* connection.line();
  const [word, newId = id, offsetText] = reply.split(' ');
  const newOffset = toCount(offsetText);
  if (word === '+CONTINUE' && isResumable && newId.length === ID_LENGTH) return { kind: 'partial', id: newId };
  if (word === '+FULLRESYNC' && newId.length === ID_LENGTH && newOffset !== undefined) {
    log('notice', `The primary begins a full sync at ${loggable(newId)}:${newOffset}`);
    return { kind: 'full', position: { id: newId, offset: newOffset } };
  }
  if (TRY_LATER.test(reply)) {
    throw new PsyncRefused(`The primary cannot sync yet: ${loggable(reply)}`);
  }
  if (isFailover || !word.startsWith('-'))
    throw new PsyncRefused(`The primary did not accept PSYNC: ${loggable(reply)}`);
  log('notice', `The primary refused PSYNC (${loggable(reply)}), so trying SYNC`);
  connection.send('SYNC');
  return { kind: 'full', position: undefined };
}
