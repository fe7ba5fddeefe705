import { isArrayReply, type Protocol, type Reply } from '../../core/resp/reply.ts';
import type { Contracts } from '../validator/contract.ts';
import type { Allowance, Allowances } from './allowance.ts';
import { repliesAgree } from './comparison.ts';
import { ConnectionFailure, type Endpoint } from './connection.ts';
import { addWithOneId, alignExpiries, alignRemovals, driftOf } from './drift.ts';
import { FuzzedServer, type ServerPair, SetupRefused } from './fuzzed-server.ts';
import { readData } from './inspection.ts';
import { isError, treeOf } from './reply-tree.ts';
import type { CommandGrammar, FuzzStep, RequestWords } from './requests/grammar.ts';
import { isUnsafeToSend } from './requests/unsafe-requests.ts';

const LONGEST_BATCH = 32;
const STEPS_BETWEEN_INSPECTIONS = 150;
/** For clocks that count whole milliseconds, and a server that caches its time between ticks. */
const CLOCK_GRAIN_MS = 100;

/** The settings that all rounds of a run share. */
export interface FuzzSetup {
  readonly endpoints: readonly Endpoint[];
  readonly protocol: Protocol;
  readonly contracts: Contracts;
  /** The commands that both servers have, by name. */
  readonly grammars: ReadonlyMap<string, CommandGrammar>;
  readonly allowances: Allowances;
}

export interface RoundFault {
  readonly kind: 'difference' | 'data' | 'invalid' | ConnectionFailure['kind'];
  readonly command: string;
  readonly message: string;
  /** The steps that reproduce it on empty servers. */
  readonly steps: readonly FuzzStep[];
  /** For a difference in the data, the requests that show it when they are sent after the steps. */
  readonly reads?: readonly RequestWords[];
  /** Each server's reply to the last request, by its address. */
  readonly replies?: Readonly<Record<string, Reply>>;
}

export interface RoundResult {
  /** The requests whose replies were checked, and how many of them got an error. */
  readonly checked: number;
  readonly refused: number;
  /** An allowance is listed once for each time that it was used. */
  readonly allowances: readonly Allowance[];
  readonly fault: RoundFault | undefined;
}

/** Empties the servers and sends the steps, up to the first fault. */
export function runRound(setup: FuzzSetup, steps: readonly FuzzStep[]): Promise<RoundResult> {
  return new RoundRunner(setup).runRound(steps);
}

class RoundRunner {
  private readonly setup: FuzzSetup;
  private readonly servers: readonly FuzzedServer[];
  private readonly pair: ServerPair | undefined;
  private readonly startedAt = performance.now();
  private readonly sent: FuzzStep[] = [];
  private readonly used: Allowance[] = [];
  private checked = 0;
  private refused = 0;
  private fault: RoundFault | undefined = undefined;
  /** Set after a fault, or after an allowed difference that may have left the servers with different data. */
  private isOver = false;
  /** The commands of the open transaction. */
  private queue: FuzzStep[] | undefined = undefined;

  constructor(setup: FuzzSetup) {
    const servers = setup.endpoints.map((endpoint) => new FuzzedServer(endpoint, setup.protocol, setup.contracts));
    this.setup = setup;
    this.servers = servers;
    this.pair = servers.length === 2 ? [servers[0], servers[1]] : undefined;
  }

  async runRound(steps: readonly FuzzStep[]): Promise<RoundResult> {
    try {
      await Promise.all(this.servers.map((server) => server.begin(steps.some(mayBlock))));
      for (let from = 0; from < steps.length && !this.isOver; from += STEPS_BETWEEN_INSPECTIONS) {
        await this.run(steps.slice(from, from + STEPS_BETWEEN_INSPECTIONS));
        await this.inspect();
      }
    } catch (thrown) {
      if (thrown instanceof ConnectionFailure) this.noteFailure(thrown);
      else if (thrown instanceof SetupRefused && this.sent.length > 0)
        this.noteFailure(new ConnectionFailure('garbled', thrown.message, undefined));
      else throw thrown;
    } finally {
      for (const server of this.servers) server.close();
    }
    return { checked: this.checked, refused: this.refused, allowances: this.used, fault: this.fault };
  }

  /** Pipelines the steps, except where what comes next depends on a reply. */
  private async run(steps: readonly FuzzStep[]): Promise<void> {
    const batch: FuzzStep[] = [];
    for (const step of steps) {
      if (this.isOver) return;
      if (!(await this.admits(step, batch))) continue;
      const drift = this.pair && driftOf(step);
      // Finish earlier requests first: Redis 7.4.1 aborts if CLIENT UNBLOCK finds the client in a running FLUSHDB.
      if (drift === 'automatic-id' || mayBlock(step)) await this.exchange(batch.splice(0));
      batch.push(step);
      const endsBatch = drift !== undefined || mayBlock(step) || step.grammar.categories.includes('transaction');
      const inspects = this.inspectsAfter(step);
      if (endsBatch || inspects || batch.length === LONGEST_BATCH) await this.exchange(batch.splice(0));
      if (inspects) await this.inspect();
    }
    await this.exchange(batch);
  }

  /** Whether the step may be sent. A probe must see the same data as the step, so `batch` is sent before any probe. */
  private async admits(step: FuzzStep, batch: FuzzStep[]): Promise<boolean> {
    const { pair, queue } = this;
    // Drift cannot be repaired between the commands of a transaction.
    if (isUnsafeToSend(step) || (pair && queue && (driftOf(step) || this.inspectsAfter(step)))) return false;
    if (pair === undefined) return true;
    for (const allowance of this.setup.allowances.covering(step)) {
      const probe = allowance.probe?.(step) ?? [];
      if (probe.length > 0 && queue !== undefined) return false;
      if (probe.length > 0) await this.exchange(batch.splice(0));
      const answers = await Promise.all(pair.map((server) => server.ask(...probe)));
      const isForbidden = answers.some((probed) => allowance.forbids?.(step, probed));
      if (isForbidden || (probe.length > 0 && allowance.forbids === undefined)) this.used.push(allowance);
      if (isForbidden) return false;
    }
    return true;
  }

  private inspectsAfter(step: FuzzStep): boolean {
    return this.setup.allowances.covering(step).some(({ inspectsAfter }) => inspectsAfter?.(step));
  }

  private async exchange(batch: readonly FuzzStep[]): Promise<void> {
    const { pair } = this;
    const last = batch.at(-1);
    if (last === undefined || this.isOver) return;
    this.sent.push(...batch);
    const drift = driftOf(last);
    const requests = batch.map(({ request }) => request);
    const sides =
      pair && drift === 'automatic-id'
        ? (await addWithOneId(pair, last.request)).map((reply) => [reply])
        : await Promise.all(this.servers.map((server) => server.send(requests, mayBlock(last))));
    for (const [at, step] of batch.entries()) {
      this.check(
        step,
        sides.map((side) => side[at]),
      );
      if (this.isOver) return;
    }
    const outcomes = sides.map((side) => treeOf(side[side.length - 1]));
    if (pair === undefined || outcomes.some(isError)) return;
    if (drift === 'expiry') await alignExpiries(pair, last, () => this.slackMs);
    if (drift === 'random-removal') await alignRemovals(pair, last.request, outcomes);
  }

  private check(step: FuzzStep, replies: readonly Reply[]): void {
    const part = step.grammar.traits?.transaction;
    const first = treeOf(replies[0]);
    this.checked++;
    this.refused += Number(isError(first));
    for (const [side, server] of this.servers.entries()) {
      const rule = server.check(step.request, replies[side]);
      if (rule === undefined) continue;
      this.noteFault('invalid', step, `the reply of ${server.address} breaks the spec: ${rule}`, replies);
      return;
    }
    const culprit = this.pair && this.findDifference(step, replies);
    if (culprit !== undefined) this.noteFault('difference', culprit, 'the replies differ', replies);
    if (part === 'begin' && first === '+OK') this.queue = [];
    else if (part === 'execute' || (part === 'discard' && first === '+OK')) this.queue = undefined;
    else if (first === '+QUEUED') this.queue?.push(step);
  }

  /** The step whose replies differ: this one, or one in the transaction that it ends. */
  private findDifference(step: FuzzStep, [left, right]: readonly Reply[]): FuzzStep | undefined {
    const { queue } = this;
    if (
      step.grammar.traits?.transaction !== 'execute' ||
      queue === undefined ||
      !isArrayReply(left) ||
      !isArrayReply(right)
    ) {
      return this.differs(step, left, right) ? step : undefined;
    }
    // The validator has already checked that neither array is shorter than the queue.
    if (left.length !== right.length) return step;
    return queue.find((queued, at) => !this.isOver && this.differs(queued, left[at], right[at]));
  }

  private differs(step: FuzzStep, leftReply: Reply, rightReply: Reply): boolean {
    const [left, right] = [treeOf(leftReply), treeOf(rightReply)];
    if (repliesAgree(left, right, step, this.slackMs)) return false;
    const agree = (one: typeof left, other: typeof right): boolean => repliesAgree(one, other, step, this.slackMs);
    const allowance = this.setup.allowances.accepting({
      ...step,
      left,
      right,
      latest: this.sent[this.checked - 1],
      agree,
    });
    if (allowance === undefined) return true;
    this.used.push(allowance);
    if (allowance.spoilsData) this.isOver = true;
    return false;
  }

  private async inspect(): Promise<void> {
    if (this.pair === undefined || this.isOver) return;
    for await (const { database, step, replies } of readData(this.pair, this.setup.grammars)) {
      if (this.differs(step, replies[0], replies[1])) {
        const reads = [...(this.queue ? [['DISCARD']] : []), ['SELECT', database], step.request];
        this.noteFault('data', step, 'the data differs', replies, reads);
      }
      if (this.isOver) return;
    }
  }

  private noteFault(
    kind: RoundFault['kind'],
    step: FuzzStep,
    message: string,
    replies: readonly Reply[],
    reads?: RequestWords[],
  ): void {
    this.isOver = true;
    this.fault = {
      kind,
      command: step.grammar.name,
      message,
      steps: this.sent.slice(0, this.checked),
      reads,
      replies: Object.fromEntries(this.servers.map(({ address }, side) => [address, replies[side]])),
    };
  }

  /** Blames the first unanswered request. A server that dies may lose replies, so the whole batch is still listed. */
  private noteFailure({ kind, message, request }: ConnectionFailure): void {
    const command = (request ?? this.sent.at(-1)?.request ?? [''])[0].toLowerCase();
    this.fault = { kind, command, message, steps: this.sent };
  }

  private get slackMs(): number {
    return performance.now() - this.startedAt + CLOCK_GRAIN_MS;
  }
}

function mayBlock({ grammar }: FuzzStep): boolean {
  return grammar.flags.includes('blocking');
}
