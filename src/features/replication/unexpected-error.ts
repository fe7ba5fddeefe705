import { binaryToText } from '../../core/bytes/bytes.ts';
import type { Client } from '../../core/engine/clients/client.ts';
import type { ReplyError } from '../../core/resp/reply.ts';
import { printable } from '../../core/text/printable.ts';
import type { ReplicationParts } from './parts.ts';

const LONGEST_SHOWN_ERROR = 4096;

/** Logs an error reply on a replication link. No command there should fail, and nobody would read the reply. */
export function logUnexpectedError({ engine, log }: ReplicationParts, client: Client, error: ReplyError): void {
  const [from, to] = client.role === 'primary' ? ['replica', 'master'] : ['master', 'replica'];
  const text = printable(binaryToText(error.text.replace(/^ERR /, '')), LONGEST_SHOWN_ERROR);
  const name = client.lastCommand?.name ?? '<unknown>';
  engine.statistics.unexpectedErrors++;
  log('warning', `== CRITICAL == This ${from} is sending an error to its ${to}: '${name}' failed with '${text}'`);
}
