import { attempt } from '../../../core/arguments/attempt.ts';
import { parseInteger } from '../../../core/arguments/numbers.ts';
import type { Bytes } from '../../../core/bytes/bytes.ts';
import { splitWords } from '../../../core/bytes/split-words.ts';
import type { Client } from '../../../core/engine/clients/client.ts';
import type { RawOutput } from '../../../core/engine/clients/link.ts';
import type { Handler } from '../../../core/engine/commands/handler.ts';
import { toInt64 } from '../../../core/numbers/integer.ts';
import { NO_REPLY, OK, Replies, ReplyError } from '../../../core/resp/reply.ts';
import type { ReplicaInfo } from '../primary/replica-info.ts';
import type { Replication } from '../replication.ts';
import type { ReplicationServices } from './services.ts';

const LONGEST_HOST = 255;
const WHILE_FAILING_OVER = new ReplyError("NOMASTERLINK Can't SYNC while failing over");
const NO_LINK = new ReplyError("NOMASTERLINK Can't SYNC while not connected with my master");
const DIVERGED = new ReplyError("NOMASTERLINK Can't SYNC from a replica that has diverged from its primary");
const PENDING_OUTPUT = new ReplyError('ERR SYNC and PSYNC are invalid with pending output');
const FILTER_NEEDS_EOF = new ReplyError('ERR Filtered replica requires EOF capability');
const FAILOVER_TO_PRIMARY = new ReplyError("ERR PSYNC FAILOVER can't be sent to a master.");
const FAILOVER_WRONG_ID = new ReplyError('ERR PSYNC FAILOVER replid must match my replid.');
const NO_FILTERS = new ReplyError('ERR Missing rdb-filter-only values');
const NOT_A_FLAG = new ReplyError('ERR value is out of range, value must between 0 and 1');

export const sync: Handler<'sync', ReplicationServices> = ({ client }, _, { replication }) => {
  if (!isReplicaOrMonitor(client)) replication.replicas.attach(client, rawOutputFor(client, replication), undefined);
  return NO_REPLY;
};

export const psync: Handler<'psync', ReplicationServices> = ({ client }, { id, offset, failover }, services) => {
  const { replication, log } = services;
  if (isReplicaOrMonitor(client)) return NO_REPLY;
  if (failover) takeOver(id, services);
  const output = rawOutputFor(client, replication);
  const { name } = replication.replicas.infoOf(client);
  if (attempt(offset) === undefined) log('warning', `Replica ${name} asks for synchronization but with a wrong offset`);
  // PSYNC gives the first byte that the replica lacks, counted from 1. Our offsets count the bytes that it has.
  replication.replicas.attach(client, output, { id, offset: offset() - 1 });
  return NO_REPLY;
};

export const replconf: Handler<'replconf', ReplicationServices> = ({ client }, { options }, { replication }) => {
  for (const [index, { name, value }] of options.entries()) {
    const option = name.toLowerCase();
    if (option === 'ack') {
      const next = options.at(index + 1);
      const [applied, synced] = [toInt64(value), next?.name.toLowerCase() === 'fack' ? toInt64(next.value) : 0];
      if (applied !== undefined) replication.replicas.acknowledge(client, Number(applied), Number(synced ?? 0));
      return NO_REPLY;
    }
    if (option === 'getack') {
      replication.primaryLink?.streamReader?.acknowledgeSoon();
      return NO_REPLY;
    }
    applyOption(replication.replicas.infoOf(client), name, value);
  }
  return new Replies([OK]);
};

function isReplicaOrMonitor({ role, isMonitor }: Client): boolean {
  return role !== undefined || isMonitor;
}

/** Handles PSYNC FAILOVER: the primary is failing over to this server, and asks to become its replica. */
function takeOver(id: string, { replication, log }: ReplicationServices): void {
  if (!replication.isReplica) throw FAILOVER_TO_PRIMARY;
  if (replication.hasDiverged) throw DIVERGED;
  if (id.toLowerCase() !== replication.history.id.toLowerCase()) throw FAILOVER_WRONG_ID;
  replication.promote();
  log('notice', "Now a primary, as the old primary's FAILOVER asks");
}

function rawOutputFor(client: Client, { failover, link, replicas, hasDiverged }: Replication): RawOutput {
  const { content, supportsEof } = replicas.infoOf(client);
  if (failover.isUnderWay) throw WHILE_FAILING_OVER;
  if (link !== undefined && link.state !== 'connected') throw NO_LINK;
  if (hasDiverged) throw DIVERGED;
  const output = client.link.openRawOutput?.();
  if (output === undefined) throw PENDING_OUTPUT;
  if (content !== 'everything' && !supportsEof) throw FILTER_NEEDS_EOF;
  return output;
}

function applyOption(info: ReplicaInfo, name: string, value: Bytes): void {
  switch (name.toLowerCase()) {
    case 'listening-port':
      info.port = parseInteger(value);
      break;
    case 'ip-address':
      if (value.length > LONGEST_HOST) {
        throw new ReplyError(`ERR REPLCONF ip-address provided by replica instance is too long: ${value.length} bytes`);
      }
      info.announcedHost = value.toString();
      break;
    case 'capa':
      info.supportsEof ||= value.isToken('EOF');
      info.supportsPsync2 ||= value.isToken('PSYNC2');
      break;
    case 'rdb-only':
      if (![0, 1].includes(parseInteger(value))) throw NOT_A_FLAG;
      info.wantsOnlyRdb = parseInteger(value) === 1;
      break;
    case 'rdb-filter-only':
      info.content = contentOf(value);
      break;
    default:
      throw new ReplyError(`ERR Unrecognized REPLCONF option: ${name}`);
  }
}

function contentOf(value: Bytes): ReplicaInfo['content'] {
  const filters = splitWords(value.toString());
  if (filters === undefined) throw NO_FILTERS;
  const unknown = filters.find((filter) => filter.toLowerCase() !== 'functions');
  if (unknown !== undefined) throw new ReplyError(`ERR Unsupported rdb-filter-only option: ${unknown}`);
  return filters.length > 0 ? 'functions' : 'nothing';
}
