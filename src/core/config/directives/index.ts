import type { ConfigDirective } from '../directive.ts';
import { ACCESS } from './access.ts';
import { CLUSTER } from './cluster.ts';
import { KEYSPACE } from './keyspace.ts';
import { LOGGING } from './logging.ts';
import { MEMORY } from './memory.ts';
import { NETWORK } from './network.ts';
import { PERSISTENCE } from './persistence.ts';
import { PROCESS } from './process.ts';
import { REPLICATION } from './replication.ts';
import { SCRIPTING } from './scripting.ts';
import { TLS } from './tls.ts';

export const DIRECTIVES = {
  ...NETWORK,
  ...ACCESS,
  ...TLS,
  ...PROCESS,
  ...LOGGING,
  ...KEYSPACE,
  ...MEMORY,
  ...PERSISTENCE,
  ...REPLICATION,
  ...CLUSTER,
  ...SCRIPTING,
};

/** The same directives under the headings of the reference. */
export const TOPICS: Readonly<Record<string, Readonly<Record<string, ConfigDirective>>>> = {
  Network: NETWORK,
  Access: ACCESS,
  TLS,
  Process: PROCESS,
  Logging: LOGGING,
  Keyspace: KEYSPACE,
  Memory: MEMORY,
  Persistence: PERSISTENCE,
  Replication: REPLICATION,
  Cluster: CLUSTER,
  Scripting: SCRIPTING,
};

export type DirectiveName = keyof typeof DIRECTIVES;

export interface NamedDirective {
  readonly name: DirectiveName;
  readonly directive: ConfigDirective;
}

export const ALL_DIRECTIVES: readonly NamedDirective[] = (Object.keys(DIRECTIVES) as DirectiveName[]).map((name) => ({
  name,
  directive: DIRECTIVES[name],
}));

/** Every directive under its name, and again under its alias. */
export const SPELLINGS: ReadonlyMap<string, NamedDirective> = new Map(
  ALL_DIRECTIVES.flatMap((named) => {
    const { name, directive } = named;
    return (directive.alias === undefined ? [name] : [name, directive.alias]).map((spelling) => [spelling, named]);
  }),
);

export function findDirective(spelling: string): NamedDirective | undefined {
  return SPELLINGS.get(spelling.toLowerCase());
}
