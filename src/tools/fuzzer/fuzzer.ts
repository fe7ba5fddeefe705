import type { Protocol } from '../../core/resp/reply.ts';
import { REDIS_VERSION } from '../../core/server/version.ts';
import { showAddress } from '../../core/text/address.ts';
import type { Contracts } from '../validator/contract.ts';
import { type Allowance, Allowances } from './allowance.ts';
import { ALLOWANCES } from './allowances.ts';
import { type Endpoint, LinkFailure } from './link.ts';
import { Peer } from './peer.ts';
import { type Fault, play, type Stage } from './player.ts';
import { type Finding, type FuzzReport, toFinding } from './report.ts';
import { type Grammar, isOlder, type Step } from './requests/grammar.ts';
import { asOfVersion, selectCommands, type Wish } from './requests/selection.ts';
import { planRound } from './rounds.ts';
import { shrink } from './shrink.ts';

const MAX_FINDINGS = 20;
/** A fault that depends on chance gets this many tries to show again. */
const REPEAT_ATTEMPTS = 3;
/** So many rounds in a row without one request to send end the run. */
const MAX_EMPTY_ROUNDS = 100;

export interface FuzzOptions extends Wish {
  /** One server to validate, or two to compare as well. */
  readonly endpoints: readonly Endpoint[];
  readonly grammars: readonly Grammar[];
  readonly contracts: Contracts;
  readonly protocol: Protocol;
  readonly seed: number;
  readonly count: number;
  /** Whether to run, and so erase them, when the servers hold data. */
  readonly mayErase?: boolean;
  readonly onProgress?: (commands: number, findings: number) => void;
}

interface Survey {
  readonly version: string | undefined;
  readonly canUnblock: boolean;
}

/** Throws if it cannot run. What goes wrong once it runs is in the report. */
export async function fuzz(options: FuzzOptions): Promise<FuzzReport> {
  const { endpoints, protocol, contracts, seed, count } = options;
  const chosen = selectCommands(options.grammars, options);
  const surveys = await Promise.all(endpoints.map((endpoint) => survey(endpoint, options)));
  const oldest = surveys.reduce(
    (least, { version = least }) => (isOlder(version, least) ? version : least),
    REDIS_VERSION,
  );
  const available = asOfVersion(options.grammars, oldest).filter(
    ({ flags }) => !flags.includes('blocking') || surveys.every(({ canUnblock }) => canUnblock),
  );
  const grammars = new Map(available.map((grammar) => [grammar.name, grammar]));
  const sendable = chosen.flatMap(({ name }) => grammars.get(name) ?? []);
  if (sendable.length === 0)
    throw new Error(`none of the chosen commands can be sent to a server of version ${oldest}`);
  const stage: Stage = { endpoints, protocol, contracts, grammars, allowances: new Allowances(ALLOWANCES, oldest) };

  const findings = new Map<string, Finding>();
  const uses = new Map<Allowance, number>();
  let [commands, errors, emptyRounds] = [0, 0, 0];
  let isReachable = true;
  for (let round = 1; commands < count && isReachable && findings.size < MAX_FINDINGS; round++) {
    const steps = planRound(sendable, seed, round).slice(0, count - commands);
    const { checked, refused, allowances, fault } = await play(stage, steps);
    commands += checked;
    errors += refused;
    emptyRounds = checked === 0 ? emptyRounds + 1 : 0;
    for (const allowance of allowances) uses.set(allowance, (uses.get(allowance) ?? 0) + 1);
    if (fault !== undefined) {
      const known = findings.get(signatureOf(fault));
      findings.set(
        signatureOf(fault),
        known ? { ...known, rounds: known.rounds + 1 } : await examine(stage, fault, round),
      );
      isReachable = fault.kind !== 'stalled' && (await play(stage, [])).fault === undefined;
    }
    if (emptyRounds === MAX_EMPTY_ROUNDS) break;
    options.onProgress?.(commands, findings.size);
  }
  // It leaves the servers as empty as it wants to find them.
  if (isReachable) await play(stage, []);
  return {
    seed,
    protocol,
    servers: endpoints.map((endpoint, side) => ({
      address: showAddress(endpoint),
      version: surveys[side].version ?? null,
    })),
    commands,
    errors,
    leftOut: chosen.map(({ name }) => name).filter((name) => !grammars.has(name)),
    allowances: [...uses].map(([{ name, reason }, times]) => ({ name, reason, uses: times })),
    findings: [...findings.values()],
  };
}

/** It writes nothing, so that a refusal of either server leaves both as they were. */
async function survey(endpoint: Endpoint, { protocol, contracts, mayErase }: FuzzOptions): Promise<Survey> {
  const peer = new Peer(endpoint, protocol, contracts);
  try {
    if (!mayErase && (await peer.holdsData())) {
      throw new Error(`${peer.address} holds data, and fuzzing erases every database; add --erase to allow that`);
    }
    return { version: await peer.version(), canUnblock: await peer.canUnblock() };
  } catch (thrown) {
    throw thrown instanceof LinkFailure ? new Error(`cannot start: ${thrown.message}`) : thrown;
  } finally {
    peer.close();
  }
}

async function examine(stage: Stage, fault: Fault, round: number): Promise<Finding> {
  const retry = async (steps: readonly Step[]): Promise<Fault | undefined> => {
    const { fault: again } = await play(stage, steps);
    return again && again.steps.length > 0 && signatureOf(again) === signatureOf(fault) ? again : undefined;
  };
  for (let attempt = 0; attempt < REPEAT_ATTEMPTS && fault.kind !== 'stalled'; attempt++) {
    const repeated = await retry(fault.steps);
    if (repeated !== undefined) return toFinding(await shrink(repeated, retry), round, true);
  }
  return toFinding(fault, round, false);
}

/** Which request a broken connection leaves unanswered depends on the batch, so that does not tell faults apart. */
function signatureOf({ kind, command, replies }: Fault): string {
  return replies === undefined ? kind : `${kind} ${command}`;
}
