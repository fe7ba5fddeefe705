import { binaryToText } from '../../core/bytes/bytes.ts';
import type { Client } from '../../core/engine/clients/client.ts';
import type { ReplyError } from '../../core/resp/reply.ts';
import { printable } from '../../core/text/printable.ts';
import type { ReplicationParts } from './parts.ts';

const LONGEST_SHOWN_ERROR = 4096;

/** No command that travels between a primary and its replica should fail, and nobody would hear the reply. */
export function logUnexpectedError({ engine, log }: ReplicationParts, client: Client, error: ReplyError): void {
  const [from, to] = client.role === 'primary' ? ['replica', 'master'] : ['master', 'replica'];
  const text = printable(binaryToText(error.text.replace(/^ERR /, '')), LONGEST_SHOWN_ERROR);
  const name = client.lastCommand?.name ?? '<unknown>';
  engine.statistics.unexpectedErrors++;
  log('warning', `== CRITICAL == This ${from} is sending an error to its ${to}: '${name}' failed with '${text}'`);
}
