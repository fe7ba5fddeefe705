import { printable } from '../config/printable.ts';
import type { Client } from '../engine/client.ts';
import { binaryToText } from '../resp/bytes.ts';
import type { ReplyError } from '../resp/reply.ts';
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
