import type { Client } from '../../../core/engine/clients/client.ts';
import { showAddress } from '../../../core/text/address.ts';

/** What a connection has declared about itself with REPLCONF. */
export class ReplicaInfo {
  announcedHost: string | undefined = undefined;
  port = 0;
  /** `capa eof`: the replica accepts an RDB that ends with an EOF mark, so the length need not be known. */
  supportsEof = false;
  /** `capa psync2`: the replica accepts a new replication ID in +CONTINUE. */
  supportsPsync2 = false;
  /** `rdb-only`: the client wants no stream after the RDB. */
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
