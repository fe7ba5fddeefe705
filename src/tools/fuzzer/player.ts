import { isArrayReply, type Protocol, type Reply } from '../../core/resp/reply.ts';
import type { Contracts } from '../validator/contract.ts';
import type { Allowance, Allowances } from './allowance.ts';
import { repliesAgree } from './comparison.ts';
import { addWithOneId, alignExpiries, alignRemovals, driftOf } from './drift.ts';
import { readData } from './inspection.ts';
import { type Endpoint, LinkFailure } from './link.ts';
import { type Pair, Peer, Refusal } from './peer.ts';
import type { Grammar, Request, Step } from './requests/grammar.ts';
import { isHazardous } from './requests/hazards.ts';
import { isError, treeOf } from './tree.ts';

const LONGEST_BATCH = 32;
const STEPS_BETWEEN_INSPECTIONS = 150;
/** For clocks that count whole milliseconds, and a server that caches its time between ticks. */
const CLOCK_GRAIN_MS = 100;

/** What holds for every round of a run. */
export interface Stage {
  readonly endpoints: readonly Endpoint[];
  readonly protocol: Protocol;
  readonly contracts: Contracts;
  /** All that the servers have, by name. */
  readonly grammars: ReadonlyMap<string, Grammar>;
  readonly allowances: Allowances;
}

export interface Fault {
  readonly kind: 'difference' | 'data' | 'invalid' | LinkFailure['kind'];
  readonly command: string;
  readonly message: string;
  /** What led to it, from empty servers. */
  readonly steps: readonly Step[];
  /** The requests after those that show a difference in the data. */
  readonly reads?: readonly Request[];
  /** To the last request, by the server's address. */
  readonly replies?: Readonly<Record<string, Reply>>;
}

export interface Outcome {
  /** The requests whose replies were checked, and how many of them got an error. */
  readonly checked: number;
  readonly refused: number;
  /** One for each use. */
  readonly allowances: readonly Allowance[];
  readonly fault: Fault | undefined;
}

/** Plays steps on emptied servers, up to the first fault. */
export function play(stage: Stage, steps: readonly Step[]): Promise<Outcome> {
  return new Player(stage).play(steps);
}

class Player {
  private readonly stage: Stage;
  private readonly peers: readonly Peer[];
  private readonly pair: Pair | undefined;
  private readonly startedAt = performance.now();
  private readonly sent: Step[] = [];
  private readonly used: Allowance[] = [];
  private checked = 0;
  private refused = 0;
  private fault: Fault | undefined = undefined;
  /** After a fault, or after an allowed difference that may have left the servers with different data. */
  private isOver = false;
  /** The commands of the open transaction. */
  private queue: Step[] | undefined = undefined;

  constructor(stage: Stage) {
    const peers = stage.endpoints.map((endpoint) => new Peer(endpoint, stage.protocol, stage.contracts));
    this.stage = stage;
    this.peers = peers;
    this.pair = peers.length === 2 ? [peers[0], peers[1]] : undefined;
  }

  async play(steps: readonly Step[]): Promise<Outcome> {
    try {
      await Promise.all(this.peers.map((peer) => peer.begin(steps.some(mayBlock))));
      for (let from = 0; from < steps.length && !this.isOver; from += STEPS_BETWEEN_INSPECTIONS) {
        await this.run(steps.slice(from, from + STEPS_BETWEEN_INSPECTIONS));
        await this.inspect();
      }
    } catch (thrown) {
      if (thrown instanceof LinkFailure) this.noteFailure(thrown);
      else if (thrown instanceof Refusal && this.sent.length > 0)
        this.noteFailure(new LinkFailure('garbled', thrown.message, undefined));
      else throw thrown;
    } finally {
      for (const peer of this.peers) peer.close();
    }
    return { checked: this.checked, refused: this.refused, allowances: this.used, fault: this.fault };
  }

  /** Pipelines the steps, except where what comes next depends on a reply. */
  private async run(steps: readonly Step[]): Promise<void> {
    const batch: Step[] = [];
    for (const step of steps) {
      if (this.isOver) return;
      if (!(await this.admits(step, batch))) continue;
      const drift = this.pair && driftOf(step);
      // CLIENT UNBLOCK must not meet an earlier request: Redis 7.4.1 aborts if that is a FLUSHDB at work.
      if (drift === 'automatic-id' || mayBlock(step)) await this.exchange(batch.splice(0));
      batch.push(step);
      const endsBatch = drift !== undefined || mayBlock(step) || step.grammar.categories.includes('transaction');
      const inspects = this.inspectsAfter(step);
      if (endsBatch || inspects || batch.length === LONGEST_BATCH) await this.exchange(batch.splice(0));
      if (inspects) await this.inspect();
    }
    await this.exchange(batch);
  }

  /** A probe must see the data as the step would, so it sends `batch` on its way first. */
  private async admits(step: Step, batch: Step[]): Promise<boolean> {
    const { pair, queue } = this;
    // Nothing can put the servers back in step between the commands of a transaction.
    if (isHazardous(step) || (pair && queue && (driftOf(step) || this.inspectsAfter(step)))) return false;
    if (pair === undefined) return true;
    for (const allowance of this.stage.allowances.covering(step)) {
      const probe = allowance.probe?.(step) ?? [];
      if (probe.length > 0 && queue !== undefined) return false;
      if (probe.length > 0) await this.exchange(batch.splice(0));
      const answers = await Promise.all(pair.map((peer) => peer.ask(...probe)));
      const isForbidden = answers.some((probed) => allowance.forbids?.(step, probed));
      if (isForbidden || (probe.length > 0 && allowance.forbids === undefined)) this.used.push(allowance);
      if (isForbidden) return false;
    }
    return true;
  }

  private inspectsAfter(step: Step): boolean {
    return this.stage.allowances.covering(step).some(({ inspectsAfter }) => inspectsAfter?.(step));
  }

  private async exchange(batch: readonly Step[]): Promise<void> {
    const { pair } = this;
    const last = batch.at(-1);
    if (last === undefined || this.isOver) return;
    this.sent.push(...batch);
    const drift = driftOf(last);
    const requests = batch.map(({ request }) => request);
    const sides =
      pair && drift === 'automatic-id'
        ? (await addWithOneId(pair, last.request)).map((reply) => [reply])
        : await Promise.all(this.peers.map((peer) => peer.send(requests, mayBlock(last))));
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

  private check(step: Step, replies: readonly Reply[]): void {
    const part = step.grammar.traits?.transaction;
    const first = treeOf(replies[0]);
    this.checked++;
    this.refused += Number(isError(first));
    for (const [side, peer] of this.peers.entries()) {
      const rule = peer.judge(step.request, replies[side]);
      if (rule === undefined) continue;
      this.noteFault('invalid', step, `the reply of ${peer.address} breaks the spec: ${rule}`, replies);
      return;
    }
    const culprit = this.pair && this.findDifference(step, replies);
    if (culprit !== undefined) this.noteFault('difference', culprit, 'the replies differ', replies);
    if (part === 'begin' && first === '+OK') this.queue = [];
    else if (part === 'execute' || (part === 'discard' && first === '+OK')) this.queue = undefined;
    else if (first === '+QUEUED') this.queue?.push(step);
  }

  /** The step whose replies differ: this one, or one in the transaction that it ends. */
  private findDifference(step: Step, [left, right]: readonly Reply[]): Step | undefined {
    const { queue } = this;
    if (
      step.grammar.traits?.transaction !== 'execute' ||
      queue === undefined ||
      !isArrayReply(left) ||
      !isArrayReply(right)
    ) {
      return this.differs(step, left, right) ? step : undefined;
    }
    // The validator has seen to it that neither array is shorter than the queue.
    if (left.length !== right.length) return step;
    return queue.find((queued, at) => !this.isOver && this.differs(queued, left[at], right[at]));
  }

  private differs(step: Step, leftReply: Reply, rightReply: Reply): boolean {
    const [left, right] = [treeOf(leftReply), treeOf(rightReply)];
    if (repliesAgree(left, right, step, this.slackMs)) return false;
    const agree = (one: typeof left, other: typeof right): boolean => repliesAgree(one, other, step, this.slackMs);
    const allowance = this.stage.allowances.excusing({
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
    for await (const { database, step, replies } of readData(this.pair, this.stage.grammars)) {
      if (this.differs(step, replies[0], replies[1])) {
        const reads = [...(this.queue ? [['DISCARD']] : []), ['SELECT', database], step.request];
        this.noteFault('data', step, 'the data differs', replies, reads);
      }
      if (this.isOver) return;
    }
  }

  private noteFault(
    kind: Fault['kind'],
    step: Step,
    message: string,
    replies: readonly Reply[],
    reads?: Request[],
  ): void {
    this.isOver = true;
    this.fault = {
      kind,
      command: step.grammar.name,
      message,
      steps: this.sent.slice(0, this.checked),
      reads,
      replies: Object.fromEntries(this.peers.map(({ address }, side) => [address, replies[side]])),
    };
  }

  /** It names the first request unanswered. A server that dies may lose replies, so the whole batch stays listed. */
  private noteFailure({ kind, message, request }: LinkFailure): void {
    const command = (request ?? this.sent.at(-1)?.request ?? [''])[0].toLowerCase();
    this.fault = { kind, command, message, steps: this.sent };
  }

  private get slackMs(): number {
    return performance.now() - this.startedAt + CLOCK_GRAIN_MS;
  }
}

function mayBlock({ grammar }: Step): boolean {
  return grammar.flags.includes('blocking');
}
