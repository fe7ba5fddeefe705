import { CONTRACTS } from '../../generated/validators.ts';
import { Recorder } from '../../src/server/recorder.ts';
import { Contracts } from '../../src/validation/contract.ts';
import { formatReport, hasFaults, Tally } from '../../src/validation/tally.ts';
import { LogValidator } from '../../src/validation/validator.ts';

const contracts = new Contracts(CONTRACTS);

/**
 * Records an engine's traffic straight into the validator. The function returned gives the faults since its last
 * call, or '' for none. A record is judged when the next one begins.
 */
export function auditReplies(engine) {
  const tally = new Tally();
  const validator = new LogValidator({ log: 'traffic', contracts, defaultProtocol: 2, tally });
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
    const report = tally.takeReport();
    return crash || (hasFaults(report) ? formatReport(report) : '');
  };
}
