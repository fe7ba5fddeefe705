import { readFileSync } from 'node:fs';
import { TestRunner } from 'vitest';
import { CONTRACTS } from '../../generated/validators.ts';
import { Recorder } from '../../src/features/recording/recorder.ts';
import { Contracts } from '../../src/tools/validator/contract.ts';
import { Coverage } from '../../src/tools/validator/coverage.ts';
import { formatReport, hasFaults, ReportBuilder } from '../../src/tools/validator/report.ts';
import { LogValidator } from '../../src/tools/validator/validator.ts';

const contracts = new Contracts(CONTRACTS);

/** `takeFaults` also credits the running test with the reply branches reached, for reply-coverage.ts. */
function startAudit() {
  const [reportBuilder, coverage] = [new ReportBuilder(), new Coverage(CONTRACTS)];
  return {
    validator: new LogValidator({ log: 'traffic', contracts, defaultProtocol: 2, reportBuilder, coverage }),
    takeFaults() {
      const { meta } = TestRunner.getCurrentTest();
      meta.replyBranches = [...(meta.replyBranches ?? []), ...coverage.takeIds()];
      const report = reportBuilder.takeReport();
      return hasFaults(report) ? formatReport(report) : '';
    },
  };
}

/**
 * Records an engine's traffic straight into the validator. The function returned gives the faults since its last
 * call, or '' for none. A record is judged when the next one begins.
 */
export function auditReplies(engine) {
  const { validator, takeFaults } = startAudit();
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
  return () => crash || takeFaults();
}

/** The faults in the `req-res-logfile` of a server that a test has started itself, or '' for none. */
export function auditLog(path) {
  const { validator, takeFaults } = startAudit();
  validator.feed(readFileSync(path));
  validator.end();
  return takeFaults();
}
