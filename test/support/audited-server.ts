import { expect, inject } from 'vitest';
import { SystemClock } from '../../src/core/server/background/system-clock.ts';
import { directDriver } from '../../src/hosts/executable/platform.ts';
import { streamDriver } from '../../src/hosts/node/network/socket-driver.ts';
import { NODE_TIMERS } from '../../src/hosts/node/real-time.ts';
import { dump } from './dump.ts';
import { auditReplies } from './reply-audit.ts';
import { startKvforge } from './servers.ts';
import { TestClient } from './test-client.ts';

/** Values above this in all are not worth reading back after a test. */
const LARGEST_AUDITED_BYTES = 32 * 1024 * 1024;

class StoppableClock extends SystemClock {
  stoppedAt = undefined;

  unixTimeAt(monotonic) {
    return this.stoppedAt ?? super.unixTimeAt(monotonic);
  }
}

/**
 * Our server, checked after each test for what no transcript shows: every reply fits its spec, what it propagated
 * rebuilds the same data at another time and with other luck, no handler crashed, and flushing gives back all memory.
 */
export async function startAudited(directives) {
  const clock = new StoppableClock(NODE_TIMERS);
  // The two protocols' runs also cover the two socket drivers: the executable's and an embedded server's.
  const driver = inject('protocol') === 2 ? directDriver() : streamDriver();
  const primary = await startKvforge(directives, { clock, driver });
  const mirror = await startKvforge({}, { clock: Object.assign(new StoppableClock(NODE_TIMERS), { stoppedAt: 1000 }) });
  const [toPrimary, toMirror] = await Promise.all([primary, mirror].map(({ port }) => TestClient.connect(port)));
  const { engine } = primary.server;
  const takeReplyFaults = auditReplies(engine);
  const propagated = [];
  engine.effects.addSink((unit) => {
    for (const command of unit) propagated.push({ ...command, argv: command.argv.map((word) => word.copy()) });
  });

  async function checkReplay() {
    engine.unit.restartClock();
    clock.stoppedAt = engine.time.now;
    for (const db of engine.databases.inUse) while (db.expireNext()) engine.unit.next();
    const requests = propagated.splice(0).flatMap(({ db, argv }) => [['SELECT', db ?? 0], argv]);
    const replies = await toMirror.pipeline(requests);
    expect(
      replies.filter((reply) => reply?.error),
      'errors in replaying what was propagated',
    ).toEqual([]);
    expect(
      await dump(toMirror),
      'the data rebuilt from what was propagated; a write that depends on the clock or on chance needs db.propagateAs',
    ).toEqual(await dump(toPrimary));
  }

  return {
    ...primary,
    async audit() {
      let replyFaults = '';
      try {
        if (engine.store.usedBytes <= LARGEST_AUDITED_BYTES) await checkReplay();
      } finally {
        clock.stoppedAt = undefined;
        await Promise.all([toPrimary.call('FLUSHALL'), toMirror.call('FLUSHALL')]);
        propagated.length = 0;
        replyFaults = takeReplyFaults();
      }
      if (replyFaults !== '') expect.fail(`Replies that break their reply_schema:\n${replyFaults}`);
      expect(primary.logged.splice(0).filter((line) => /internal error/i.test(line))).toEqual([]);
      while (engine.store.garbage.step());
      expect(engine.store.garbage.bytes, 'bytes that accounts wrongly held').toBe(0);
      expect(engine.store.arena.usedBytes, 'bytes left in the arena after FLUSHALL').toBe(0);
    },
    async close() {
      await Promise.all([primary.close(), mirror.close()]);
    },
  };
}
