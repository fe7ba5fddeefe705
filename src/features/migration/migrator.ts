import { Buffer } from '../../core/bytes/buffer.ts';
import { Bytes, binaryToText } from '../../core/bytes/bytes.ts';
import type { Clock } from '../../core/engine/time.ts';
import type { BlockingSockets, LocalConnection, MigrateReplies } from '../../core/platform/migrate-sockets.ts';
import type { Network } from '../../core/platform/network.ts';
import { ReplyError } from '../../core/resp/reply.ts';

const MOST_LINKS = 64;
const LONGEST_IDLE_MS = 10_000;
const LONGEST_TIMEOUT_MS = 2 ** 31 - 1;
const LONGEST_QUOTED_REPLY = 1022;
const CANNOT_CONNECT = new ReplyError('IOERR error or timeout connecting to the client');

export type MigrateRequest = readonly (Bytes | string)[];

export interface MigrateTarget {
  readonly host: string;
  readonly port: number;
  readonly db: number;
  /** The arguments of AUTH, if it is to be sent. */
  readonly credentials: readonly Bytes[] | undefined;
  readonly timeoutMs: number;
}

export interface MigrateResult {
  /** For each request that was answered, whether it succeeded. */
  readonly accepted: readonly boolean[];
  /** The first thing that went wrong. */
  readonly error: ReplyError | undefined;
}

interface CachedLink {
  readonly id: number;
  isOpen: boolean;
  db: number | undefined;
  usedAt: number;
}

/**
 * Sends MIGRATE's requests and waits for the replies. Connections are cached until they have been idle for ten seconds.
 * The thread that owns their sockets ends with the last connection.
 */
export class Migrator {
  private readonly clock: Clock;
  private readonly network: Network;
  /** The cached connections by address, least recently used first. */
  private readonly links = new Map<string, CachedLink>();
  private sockets: BlockingSockets | undefined = undefined;
  private nextLinkId = 0;

  constructor(clock: Clock, network: Network) {
    this.network = network;
    this.clock = clock;
  }

  get linkCount(): number {
    return this.links.size;
  }

  send(destination: MigrateTarget, requests: readonly MigrateRequest[]): MigrateResult {
    const { host, port } = destination;
    if (host === '' || !(port > 0 && port < 2 ** 16)) return { accepted: [], error: CANNOT_CONNECT };
    const connection = this.network.connectToLocalServer(binaryToText(host), port);
    if (connection !== undefined) return sendLocally(connection, destination, requests);
    let result = this.attempt(destination, requests);
    // Retry once, because the target may have closed a cached connection.
    if (result.mayRetry) result = this.attempt(destination, requests);
    return result;
  }

  closeIdleLinks(): void {
    if (this.sockets === undefined) return;
    const now = this.clock.monotonic();
    for (const [address, { usedAt }] of this.links) if (now - usedAt > LONGEST_IDLE_MS) this.drop(address);
    if (this.links.size === 0) this.close();
  }

  close(): void {
    this.links.clear();
    this.sockets?.closeAll();
    this.sockets = undefined;
  }

  private attempt(
    destination: MigrateTarget,
    requests: readonly MigrateRequest[],
  ): MigrateResult & { mayRetry: boolean } {
    const { host, port, db } = destination;
    const address = `${host}:${port}`;
    const link = this.linkTo(address);
    const wasOpen = link.isOpen;
    const exchange = (batch: readonly MigrateRequest[]): MigrateReplies => this.exchange(link, destination, batch);
    const { isReady, accepted, error, lines, failure } = selectAndSend(exchange, destination, link.db, requests);
    link.db = isReady ? db : undefined;
    link.usedAt = this.clock.monotonic();
    if (failure !== undefined) this.drop(address);
    return { accepted, error, mayRetry: wasOpen && lines.length === 0 && failure?.isTimeout === false };
  }

  private exchange(
    link: CachedLink,
    { host, port, timeoutMs }: MigrateTarget,
    requests: readonly MigrateRequest[],
  ): MigrateReplies {
    if (requests.length === 0) return { lines: [] };
    const target = link.isOpen ? undefined : { host: binaryToText(host), port };
    link.isOpen = true;
    this.sockets ??= this.network.openBlockingSockets();
    return this.sockets.exchange({
      connection: link.id,
      target,
      request: encode(requests),
      replyCount: requests.length,
      timeoutMs: Math.min(timeoutMs, LONGEST_TIMEOUT_MS),
    });
  }

  private linkTo(address: string): CachedLink {
    const { links } = this;
    if (this.sockets?.isClosed) this.close();
    const link = links.get(address) ?? { id: this.nextLinkId++, isOpen: false, db: undefined, usedAt: 0 };
    links.delete(address);
    const [oldest] = links.keys();
    if (links.size === MOST_LINKS) this.drop(oldest);
    links.set(address, link);
    return link;
  }

  private drop(address: string): void {
    const link = this.links.get(address);
    if (link !== undefined) this.sockets?.close(link.id);
    this.links.delete(address);
  }
}

/** Sends the requests only after AUTH and SELECT have succeeded, so that no key lands in the wrong database. */
function selectAndSend(
  exchange: (requests: readonly MigrateRequest[]) => MigrateReplies,
  { db, credentials }: MigrateTarget,
  selected: number | undefined,
  requests: readonly MigrateRequest[],
): MigrateResult & MigrateReplies & { readonly isReady: boolean } {
  const opening: MigrateRequest[] = credentials === undefined ? [] : [['AUTH', ...credentials]];
  if (selected !== db) opening.push(['SELECT', String(db)]);
  const opened = exchange(opening);
  const isReady = errorIn(opened) === undefined;
  const outcome = isReady ? exchange(requests) : opened;
  return { ...outcome, isReady, accepted: isReady ? outcome.lines.map(isSuccess) : [], error: errorIn(outcome) };
}

function sendLocally(
  connection: LocalConnection,
  destination: MigrateTarget,
  requests: readonly MigrateRequest[],
): MigrateResult {
  const exchange = (batch: readonly MigrateRequest[]): MigrateReplies =>
    connection.exchange(batch.map((words) => words.map((word) => bytesOf(word).toBuffer())));
  try {
    return selectAndSend(exchange, destination, undefined, requests);
  } finally {
    connection.end();
  }
}

function bytesOf(word: Bytes | string): Bytes {
  return typeof word === 'string' ? Bytes.from(word) : word;
}

/** Only +OK counts. Another reply, perhaps from a server that is not Redis, must not cause the key to be deleted. */
function isSuccess(line: string): boolean {
  return line === '+OK';
}

function errorIn({ lines, failure }: MigrateReplies): ReplyError | undefined {
  const refusal = lines.find((line) => !isSuccess(line))?.replace(/^-/, '');
  if (refusal !== undefined) {
    const quoted = refusal.slice(0, LONGEST_QUOTED_REPLY).replace(/[\r\n]/g, ' ');
    return new ReplyError(`ERR Target instance replied with error: ${quoted}`);
  }
  if (failure === undefined) return undefined;
  if (failure.stage === 'connecting') return CANNOT_CONNECT;
  return new ReplyError(`IOERR error or timeout ${failure.stage} to target instance`);
}

/** Encodes into an unpooled buffer, so that it can be transferred to another thread. */
function encode(requests: readonly MigrateRequest[]): Uint8Array<ArrayBuffer> {
  const pieces = requests
    .flatMap((words) => [`*${words.length}\r\n`, ...words.flatMap((word) => [`$${word.length}\r\n`, word, '\r\n'])])
    .map(bytesOf);
  const buffer = Buffer.allocUnsafeSlow(pieces.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const piece of pieces) at = piece.copyTo(buffer, at);
  return buffer;
}
