import { CONTRACTS } from '../../generated/validators.ts';
import { splitWords } from '../../src/core/bytes/split-words.ts';
import { Contracts } from '../../src/tools/validator/contract.ts';
import { ReportBuilder } from '../../src/tools/validator/report.ts';
import { LogValidator } from '../../src/tools/validator/validator.ts';

/** One record as a binary string. In `reply`, a space stands for a line end, and the last is implied. */
export function record(request, reply) {
  return `${loggedRequest(typeof request === 'string' ? splitWords(request) : request)}${reply.replaceAll(' ', '\r\n')}\r\n`;
}

export function loggedRequest(words) {
  return [...words, '__argv_end__'].map((word) => `${word.length}\r\n${word}\r\n`).join('');
}

/** The report on a log, given as a binary string. */
export function validateLog(log, defaultProtocol = 3, contracts = CONTRACTS) {
  const reportBuilder = new ReportBuilder();
  const validator = new LogValidator({
    log: 'log',
    contracts: new Contracts(contracts),
    defaultProtocol,
    reportBuilder,
  });
  validator.feed(Buffer.from(log, 'latin1'));
  validator.end();
  return reportBuilder.takeReport();
}

/** All that is wrong with a log of these `[request, reply]` records. */
export function faultsIn(records, defaultProtocol = 3, contracts = CONTRACTS) {
  const log = records.map(([request, reply]) => record(request, reply)).join('');
  const { violations, damage } = validateLog(log, defaultProtocol, contracts);
  return [...violations.map(({ rule }) => rule), ...damage.map(({ cause }) => cause)];
}
