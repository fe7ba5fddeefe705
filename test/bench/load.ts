import type { Command, Server } from './server.ts';

const CLIENTS = 50;

/** What a load is aimed at, and how hard. */
export type Trial = {
  readonly server: Server;
  /** How many keys or elements there are to choose from. */
  readonly size: number;
  readonly operations: number;
};

/**
 * Performs the trial's operations and returns how many seconds they took. Throws on an error reply.
 * Node code that connects to `server.port` is a load as good as redis-benchmark, and runs on the same core.
 */
export type Load = (trial: Trial) => Promise<number>;

/** The commands that build a data set of this size. */
export type SetUp = (size: number) => Iterable<Command>;

/** Each `__rand_int__` in the command becomes a twelve-digit number below the trial's size. */
export function redisBenchmark(command: Command, pipeline: number = 1): Load {
  return async ({ server, size, operations }) => {
    const flags = ['-c', CLIENTS, '-r', size, '-n', operations, '-P', pipeline, '--csv'].map(String);
    // It stops with code 1 at the first error reply.
    const output = await server.startClient('redis-benchmark', [...flags, ...command]).result();
    const perSecond = Number(output.match(/","([\d.]+)"/)?.[1]);
    if (!(perSecond > 0)) throw new Error(`redis-benchmark printed no rate:\n${output}`);
    return operations / perSecond;
  };
}

/** Sends the command once for each number that `__rand_int__` can become, so that every later read is a hit. */
export function forEveryNumber(command: Command): SetUp {
  return function* (size) {
    for (let number = 0; number < size; number++) {
      const digits = String(number).padStart(12, '0');
      yield command.map((word) => word.replaceAll('__rand_int__', digits));
    }
  };
}
