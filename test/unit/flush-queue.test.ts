import { expect, test } from 'vitest';
import { FlushQueue } from '../../src/core/network/flush-queue.ts';
import { NODE_TIMERS } from '../../src/hosts/node/real-time.ts';

test('a turn serves what was held back, and then writes to subscribers last', () => {
  const [flushQueue, events] = [new FlushQueue(NODE_TIMERS), []];
  const connection = (name, isSubscriber) => ({
    isSubscriber,
    catchUp: () => events.push(`serve ${name}`),
    flush: () => events.push(`write ${name}`),
  });
  for (const name of ['a', 'B', 'c', 'D']) flushQueue.flushLater(connection(name, name === name.toLowerCase()));
  flushQueue.resumeLater(connection('E', false));
  flushQueue.drain();
  expect(events).toEqual(['serve E', 'write B', 'write D', 'write a', 'write c']);
});
