import type { Protocol } from '../../core/resp/reply.ts';
import { counted, showReply } from '../validator/show.ts';
import type { RequestWords } from './requests/grammar.ts';
import type { RoundFault } from './round-runner.ts';

const SHOWN_REQUESTS = 30;
const SHOWN_LENGTH = 2000;

export interface FuzzFinding {
  readonly kind: RoundFault['kind'];
  readonly command: string;
  readonly message: string;
  /** The first round in which it occurred, and the number of such rounds. */
  readonly round: number;
  readonly rounds: number;
  /** Whether sending the same requests reproduced it. If not, the transcript is not shrunk. */
  readonly isRepeatable: boolean;
  /** Lines for redis-cli, to an empty server. */
  readonly transcript: readonly string[];
  /** Each server's reply to the last line, by its address. */
  readonly replies: Readonly<Record<string, string>>;
}

/** What `kvforge fuzz --json` prints. */
export interface FuzzReport {
  readonly seed: number;
  readonly protocol: Protocol;
  readonly servers: readonly { readonly address: string; readonly version: string | null }[];
  /** How many requests were checked, and how many of them were answered with an error. */
  readonly commands: number;
  readonly errors: number;
  /** The chosen commands that a server lacks. */
  readonly leftOut: readonly string[];
  readonly allowances: readonly { readonly name: string; readonly reason: string; readonly uses: number }[];
  readonly findings: readonly FuzzFinding[];
}

export function toFinding(fault: RoundFault, round: number, isRepeatable: boolean): FuzzFinding {
  const { kind, command, message, steps, reads = [], replies = {} } = fault;
  const transcript = [...steps.map(({ request }) => request), ...reads].map(toLine);
  const shown = Object.entries(replies).map(([address, reply]) => [address, showReply(reply, SHOWN_LENGTH)]);
  return { kind, command, message, round, rounds: 1, isRepeatable, transcript, replies: Object.fromEntries(shown) };
}

function toLine(request: RequestWords): string {
  return request
    .map((word) => (/^[!#-&(-[\]-~]+$/.test(word) ? word : showReply(word, Number.POSITIVE_INFINITY)))
    .join(' ');
}

export function formatReport({ seed, protocol, commands, errors, leftOut, allowances, findings }: FuzzReport): string {
  const totals = `${counted(commands, 'command')} (${errors} refused), ${counted(findings.length, 'finding')}`;
  return [
    ...findings.map(formatFinding),
    ...(leftOut.length > 0
      ? [`left out, because a server lacks them or differs by version: ${leftOut.join(' ')}`]
      : []),
    ...allowances.map(({ name, uses }) => `allowed ${counted(uses, 'time')}: ${name}`),
    `seed ${seed}, RESP${protocol}: ${totals}`,
  ].join('\n');
}

function formatFinding({ command, message, round, rounds, isRepeatable, transcript, replies }: FuzzFinding): string {
  const hidden = Math.max(transcript.length - SHOWN_REQUESTS, 0);
  const cut = (line: string): string => (line.length > SHOWN_LENGTH ? `${line.slice(0, SHOWN_LENGTH)}...` : line);
  const notes = [
    `round ${round}`,
    ...(rounds > 1 ? [`and ${rounds - 1} more`] : []),
    ...(isRepeatable ? [] : ['not repeated']),
  ];
  return [
    `${command}: ${message} (${notes.join(', ')})`,
    ...(hidden > 0 ? [`  (${counted(hidden, 'earlier request')}; --json has them all)`] : []),
    ...transcript.slice(hidden).map((line) => `  > ${cut(line)}`),
    ...Object.entries(replies).map(([address, reply]) => `  ${address}: ${reply}`),
    '',
  ].join('\n');
}
