import { expect, test } from 'vitest';
import { Scheduler } from '../../src/core/server/background/scheduler.ts';

function setUp() {
  const loop = { now: 0, due: [], monotonicNow: () => loop.now, afterIo: (callback) => loop.due.push(callback) };
  const scheduler = new Scheduler(loop);
  const turn = (foregroundMs) => {
    loop.now += foregroundMs;
    for (const callback of loop.due.splice(0)) callback();
  };
  /** Starts endless work that takes a share of each budget, and gives the list of its budgets. */
  const work = (share = 1) => {
    const budgets = [];
    const slice = (budgetMs) => {
      budgets.push(budgetMs);
      loop.now += budgetMs * share;
      scheduler.request(slice);
    };
    scheduler.request(slice);
    return budgets;
  };
  return { loop, scheduler, turn, work };
}

test('the budget follows the time that clients took', () => {
  const { turn, work } = setUp();
  const budgets = work();
  for (const foregroundMs of [0, 3, 10, 30, 80, 5000, 0]) turn(foregroundMs);
  expect(budgets).toEqual([0.25, 3, 10, 10, 20, 100, 0.25]);
});

test('slices share one budget, and what one leaves goes to the next', () => {
  const { turn, work } = setUp();
  const budgets = [work(), work(0), work()];
  turn(9);
  turn(9);
  expect(budgets).toEqual([
    [3, 3],
    [3, 3],
    [6, 6],
  ]);
});

test('a slice that throws does not cost the others theirs', () => {
  const { scheduler, turn, work } = setUp();
  scheduler.request(() => {
    throw new Error('broken');
  });
  const budgets = work();
  expect(() => turn(1)).toThrow('broken');
  turn(2);
  expect(budgets).toEqual([2]);
});

test('without work, the event loop is left to sleep', () => {
  const { loop, scheduler, turn } = setUp();
  scheduler.request(() => undefined);
  expect(loop.due).toHaveLength(1);
  turn(1);
  expect(loop.due).toEqual([]);
});
