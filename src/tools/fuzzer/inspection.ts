import type { Reply } from '../../core/resp/reply.ts';
import type { ServerPair } from './fuzzed-server.ts';
import { textsOf, treeOf } from './reply-tree.ts';
import type { CommandGrammar, FuzzStep, RequestWords } from './requests/grammar.ts';

/** What reads a whole value, by the reply of TYPE. */
const READERS: Readonly<Record<string, (key: string) => RequestWords>> = {
  '+string': (key) => ['GET', key],
  '+list': (key) => ['LRANGE', key, '0', '-1'],
  '+set': (key) => ['SMEMBERS', key],
  '+zset': (key) => ['ZRANGE', key, '0', '-1', 'WITHSCORES'],
  '+hash': (key) => ['HGETALL', key],
  '+stream': (key) => ['XINFO', 'STREAM', key, 'FULL', 'COUNT', '0'],
};

export interface DataRead {
  readonly database: string;
  readonly step: FuzzStep;
  readonly replies: readonly Reply[];
}

/** Reads all the data of both servers with the same requests, as far as `grammars` has the commands for it. */
export async function* readData(
  servers: ServerPair,
  grammars: ReadonlyMap<string, CommandGrammar>,
): AsyncGenerator<DataRead> {
  const inUse = await Promise.all(servers.map((server) => server.databasesInUse()));
  for (const database of new Set(inUse.flat().sort())) {
    const read = async (requests: readonly RequestWords[]): Promise<DataRead[]> => {
      const steps = requests.flatMap((request): FuzzStep[] => {
        const grammar = grammarOf(request, grammars);
        return grammar === undefined ? [] : [{ grammar, request }];
      });
      const sent = [['SELECT', database], ...steps.map(({ request }) => request)];
      const sides = await Promise.all(servers.map(({ observer }) => observer.send(sent)));
      return steps.map((step, at) => ({ database, step, replies: sides.map((side) => side[at + 1]) }));
    };
    const listing = await read([['KEYS', '*']]);
    yield* listing;
    const keys = listing.flatMap(({ replies }) => textsOf(treeOf(replies[0]))).sort();
    const types = await read(keys.map((key) => ['TYPE', key]));
    yield* types;
    const values = await read(types.flatMap((reading) => valueRequests(reading, grammars)));
    yield* values;
    yield* await read(values.flatMap(fieldRequests));
  }
}

function grammarOf(request: RequestWords, grammars: ReadonlyMap<string, CommandGrammar>): CommandGrammar | undefined {
  return grammars.get(request[0].toLowerCase()) ?? grammars.get(request.slice(0, 2).join('|').toLowerCase());
}

function valueRequests({ step, replies }: DataRead, grammars: ReadonlyMap<string, CommandGrammar>): RequestWords[] {
  const [, key] = step.request;
  const type = String(treeOf(replies[0]));
  const value = Object.hasOwn(READERS, type) ? [READERS[type](key)] : [];
  // XINFO STREAM is left out against an older server, whose reply has other fields.
  const entries = type === '+stream' && grammarOf(value[0], grammars) === undefined ? [['XRANGE', key, '-', '+']] : [];
  return [...value, ...entries, ['PEXPIRETIME', key]];
}

function fieldRequests({ step, replies }: DataRead): RequestWords[] {
  if (step.grammar.group !== 'hash') return [];
  const fields = textsOf(treeOf(replies[0])).filter((_, at) => at % 2 === 0);
  return [['HPEXPIRETIME', step.request[1], 'FIELDS', String(fields.length), ...fields.sort()]];
}
