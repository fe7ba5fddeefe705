import { Bytes } from '../../core/bytes/bytes.ts';
import { type Protocol, type Reply, ReplyError, Verbatim } from '../../core/resp/reply.ts';
import { showAddress } from '../../core/text/address.ts';
import type { Contracts } from '../validator/contract.ts';
import { RecordChecker } from '../validator/record-checker.ts';
import { showReply } from '../validator/show.ts';
import { type Endpoint, FuzzConnection } from './connection.ts';
import { type ReplyTree, treeOf } from './reply-tree.ts';
import type { RequestWords } from './requests/grammar.ts';

/** The server refused a request that the fuzzer needs, such as FLUSHALL. */
export class SetupRefused extends Error {}

/** One server during one round. */
export class FuzzedServer {
  readonly address: string;
  /** Carries the fuzzed requests. */
  readonly main: FuzzConnection;
  /**
   * A second connection, for reading data and unblocking. It speaks RESP2, and is never blocked or in a transaction.
   */
  readonly observer: FuzzConnection;
  private readonly protocol: Protocol;
  private readonly checker: RecordChecker;
  private clientId = '';
  private judged = 0;

  constructor(endpoint: Endpoint, protocol: Protocol, contracts: Contracts) {
    this.address = showAddress(endpoint);
    this.main = new FuzzConnection(endpoint);
    this.observer = new FuzzConnection(endpoint);
    this.protocol = protocol;
    this.checker = new RecordChecker(contracts, protocol);
  }

  /** Empties the server. */
  async begin(mayBlock: boolean): Promise<void> {
    await this.demand(this.main, 'FLUSHALL');
    if (this.protocol === 3) await this.demand(this.main, 'HELLO', '3');
    if (mayBlock) this.clientId = String(await this.demand(this.main, 'CLIENT', 'ID'));
  }

  async version(): Promise<string | undefined> {
    return /^redis_version:([\d.]+)/m.exec(await this.info('server'))?.[1];
  }

  async databasesInUse(): Promise<string[]> {
    return [...(await this.info('keyspace')).matchAll(/^db(\d+):keys=[1-9]/gm)].map(([, index]) => index);
  }

  /** DBSIZE is for a server whose INFO leaves the keyspace out. */
  async holdsData(): Promise<boolean> {
    return (await this.databasesInUse()).length > 0 || (await this.demand(this.main, 'DBSIZE')) !== 0;
  }

  async canUnblock(): Promise<boolean> {
    const id = await this.main.call('CLIENT', 'ID');
    return typeof id === 'number' && (await this.observer.call('CLIENT', 'UNBLOCK', String(id))) === 0;
  }

  /** If the last request blocks, it is ended at once as its timeout would end it. */
  async send(requests: readonly RequestWords[], mayBlock: boolean): Promise<Reply[]> {
    const replies = this.main.send(requests);
    let isWaiting = mayBlock;
    const stopWaiting = (): void => {
      isWaiting = false;
    };
    replies.then(stopWaiting, stopWaiting);
    try {
      while (isWaiting && (await this.observer.call('CLIENT', 'UNBLOCK', this.clientId)) !== 1);
    } catch (failure) {
      // The main connection's failure comes first, because it names the request.
      await replies;
      throw failure;
    }
    return replies;
  }

  /** Sends requests of the fuzzer's own, in the database that the fuzzed ones use. */
  async ask(...requests: readonly RequestWords[]): Promise<ReplyTree[]> {
    return (await this.main.send(requests)).map(treeOf);
  }

  /** The rule of its spec that the reply breaks, if any. It must see all fuzzed requests, in order. */
  check(request: RequestWords, reply: Reply): string | undefined {
    const record = { number: ++this.judged, offset: 0, request: request.map(Bytes.from), replies: [reply] };
    return this.checker.check(record)?.brokenRule;
  }

  close(): void {
    this.main.close();
    this.observer.close();
  }

  private async info(section: string): Promise<string> {
    const reply = await this.demand(this.observer, 'INFO', section);
    if (reply instanceof Bytes) return reply.toString();
    if (reply instanceof Verbatim) return reply.text;
    throw new SetupRefused(`${this.address} answered INFO with ${showReply(reply)}`);
  }

  private async demand(connection: FuzzConnection, ...request: RequestWords): Promise<Reply> {
    const reply = await connection.call(...request);
    if (reply instanceof ReplyError)
      throw new SetupRefused(`${this.address} refused ${request.join(' ')}: ${showReply(reply)}`);
    return reply;
  }
}

export type ServerPair = readonly [FuzzedServer, FuzzedServer];
