import type { Client } from '../../../core/engine/clients/client.ts';
import { showAddress } from '../../../core/text/address.ts';

/** What a connection has said of itself with REPLCONF. */
export class ReplicaInfo {
  announcedHost: string | undefined = undefined;
  port = 0;
  /** It takes an RDB that ends with a mark, so the length need not be known. */
  supportsEof = false;
  /** It can be told a new replication ID when it resumes. */
  supportsPsync2 = false;
  /** It wants no stream after the RDB. */
  wantsOnlyRdb = false;
  content: 'everything' | 'functions' | 'nothing' = 'everything';
  private readonly client: Client;

  constructor(client: Client) {
    this.client = client;
  }

  get host(): string {
    return this.announcedHost ?? this.client.link.address.replace(/^\[?(.*?)\]?:\d+$/s, '$1');
  }

  /** For the log. */
  get name(): string {
    const { host, port } = this;
    return showAddress({ host, port: port === 0 ? '<unknown-replica-port>' : port });
  }
}
