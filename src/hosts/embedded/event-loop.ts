import { PassThrough } from 'node:stream';
import type { Statistics } from '../../core/engine/diagnostics/statistics.ts';
import { afterIo } from '../node/real-time.ts';

/** A new client takes up to three turns from connecting to the arrival of its first request. */
const QUIET_TURNS = 5;
/** A limit, so that a client that never stops sending cannot keep the caller waiting. */
const MOST_TURNS = 200;

/** Turns the event loop until the requests and replies that are under way in this process have arrived. */
export async function untilQuiet(statistics: Statistics): Promise<void> {
  const traffic = (): number => statistics.connections + statistics.inputBytes + statistics.outputBytes;
  for (let turns = 0, quietTurns = 0; quietTurns < QUIET_TURNS && turns < MOST_TURNS; turns++) {
    const before = traffic();
    await nextTurn();
    quietTurns = traffic() === before ? quietTurns + 1 : 0;
  }
}

/**
 * Throws if `process.nextTick` is faked. Jest fakes only the test's own copy of `process`, which does no harm, so this
 * checks whether Node's streams still get their ticks.
 */
export async function requireRealTicks(): Promise<void> {
  let hasTicked = false;
  new PassThrough().destroy().on('close', () => {
    hasTicked = true;
  });
  await nextTurn();
  if (!hasTicked) {
    throw new Error("process.nextTick is faked, and Node's sockets cannot work without it. Leave it out of 'toFake'.");
  }
}

function nextTurn(): Promise<void> {
  return new Promise((resolve) => afterIo(() => resolve()));
}
