import { expect, test } from 'vitest';
import { Outbox } from '../../src/core/network/outbox.ts';

test('a turn serves what was held back, and then writes to subscribers last', () => {
  const [outbox, events] = [new Outbox(), []];
  const connection = (name, isSubscriber) => ({
    isSubscriber,
    catchUp: () => events.push(`serve ${name}`),
    flush: () => events.push(`write ${name}`),
  });
  for (const name of ['a', 'B', 'c', 'D']) outbox.flushLater(connection(name, name === name.toLowerCase()));
  outbox.resumeLater(connection('E', false));
  outbox.drain();
  expect(events).toEqual(['serve E', 'write B', 'write D', 'write a', 'write c']);
});
