import { TestRunner } from 'vitest';
import { CONTRACTS } from '../../generated/validators.ts';
import { Recorder } from '../../src/server/recorder.ts';
import { Contracts } from '../../src/validation/contract.ts';
import { Coverage } from '../../src/validation/coverage.ts';
import { formatReport, hasFaults, Tally } from '../../src/validation/tally.ts';
import { LogValidator } from '../../src/validation/validator.ts';

const contracts = new Contracts(CONTRACTS);

/**
 * Records an engine's traffic straight into the validator. The function returned gives the faults since its last
 * call, or '' for none. It also credits the running test with the reply branches reached, for reply-coverage.ts.
 * A record is judged when the next one begins.
 */
export function auditReplies(engine) {
  const tally = new Tally();
  const coverage = new Coverage(CONTRACTS);
  const validator = new LogValidator({ log: 'traffic', contracts, defaultProtocol: 2, tally, coverage });
  let crash = '';
  const write = (chunk, length) => {
    try {
      validator.feed(Buffer.from(chunk.subarray(0, length)));
    } catch (thrown) {
      // Thrown into the server, it would close the connection and leave the test waiting.
      crash ||= thrown.stack;
    }
  };
  new Recorder({ writer: { write }, defaultProtocol: 2, isContinued: false }).attachTo(engine);
  return () => {
    const { meta } = TestRunner.getCurrentTest();
    meta.replyBranches = [...(meta.replyBranches ?? []), ...coverage.takeIds()];
    const report = tally.takeReport();
    return crash || (hasFaults(report) ? formatReport(report) : '');
  };
}
