import type { Transactions } from '../execution/transactions.ts';
import type { Watches } from '../execution/watches.ts';
import type { PubSub } from '../pubsub/pubsub.ts';
import type { Client } from './client.ts';
import type { LinkFigures } from './link.ts';

/** The parts that hold state for clients. */
export interface DescribedParts {
  readonly pubsub: PubSub;
  readonly transactions: Transactions;
  readonly watches: Watches;
}

/** A line of CLIENT LIST, without its end. A caller inside the server has none of the fields of a connection. */
export function describeClient(client: Client, { pubsub, transactions, watches }: DescribedParts): string {
  const figures = client.link.measure();
  const { input, output } = figures ?? {};
  const fields = {
    id: client.id,
    addr: client.link.address,
    laddr: client.link.localAddress,
    fd: figures?.descriptor,
    name: client.name,
    age: client.ageInSeconds,
    idle: figures && Math.floor(figures.idleMs / 1000),
    flags: flagsOf(client, figures, watches),
    db: client.db.id,
    sub: pubsub.subscriptionsOf(client, 'channel').size,
    psub: pubsub.subscriptionsOf(client, 'pattern').size,
    ssub: pubsub.subscriptionsOf(client, 'shard').size,
    multi: client.isInTransaction ? transactions.queueLength(client) : -1,
    watch: watches.keyCountOf(client),
    qbuf: input?.bufferedBytes,
    'qbuf-free': input?.freeBytes,
    'argv-mem': client.request?.reduce((sum, word) => sum + word.length, 0) ?? input?.argumentBytes,
    'multi-mem': transactions.queuedBytes(client),
    rbs: output?.bufferSize,
    rbp: output?.bufferPeak,
    obl: output?.bufferedBytes,
    oll: output?.overflowChunks,
    omem: output?.overflowBytes,
    'tot-mem': figures?.totalBytes,
    events: output && (output.isStalled ? 'rw' : 'r'),
    cmd: client.lastCommand?.name ?? 'NULL',
    user: client.user.name,
    redir: client.modes?.tracking?.redirect ?? -1,
    resp: client.protocol,
    'lib-name': client.libraryName,
    'lib-ver': client.libraryVersion,
  };
  return Object.entries(fields)
    .flatMap(([name, value]) => (value === undefined ? [] : `${name}=${value}`))
    .join(' ');
}

function flagsOf(client: Client, figures: LinkFigures | undefined, watches: Watches): string {
  const { modes } = client;
  const letters = {
    O: client.isMonitor,
    S: client.role === 'replica',
    M: client.role === 'primary',
    P: client.isSubscribed,
    x: client.isInTransaction,
    b: client.isWaiting,
    t: modes?.tracking !== undefined,
    R: modes?.hasBrokenRedirect,
    B: modes?.tracking?.mode === 'bcast',
    d: watches.knowsOfChange(client),
    c: figures?.state === 'closing',
    A: figures?.state === 'aborting',
    U: figures?.isUnixSocket,
    r: modes?.readsReplicas,
    e: modes?.isNoEvict,
    T: modes?.isNoTouch,
  };
  const set = Object.entries(letters).flatMap(([letter, isSet]) => (isSet ? letter : []));
  return set.join('') || 'N';
}
