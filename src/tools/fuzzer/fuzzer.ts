import type { Protocol } from '../../core/resp/reply.ts';
import { REDIS_VERSION } from '../../core/server/version.ts';
import { showAddress } from '../../core/text/address.ts';
import type { Contracts } from '../validator/contract.ts';
import { type Allowance, Allowances } from './allowance.ts';
import { ALLOWANCES } from './allowances.ts';
import { ConnectionFailure, type Endpoint } from './connection.ts';
import { FuzzedServer } from './fuzzed-server.ts';
import { type FuzzFinding, type FuzzReport, toFinding } from './report.ts';
import { type CommandGrammar, type FuzzStep, isOlder } from './requests/grammar.ts';
import { asOfVersion, type CommandSelection, selectCommands } from './requests/selection.ts';
import { type FuzzSetup, type RoundFault, runRound } from './round-runner.ts';
import { planRound } from './rounds.ts';
import { shrink } from './shrink.ts';

const MAX_FINDINGS = 20;
/** A fault that depends on chance gets this many tries to show again. */
const REPEAT_ATTEMPTS = 3;
/** The run ends after this many rounds in a row in which no request could be sent. */
const MAX_EMPTY_ROUNDS = 100;

export interface FuzzOptions extends CommandSelection {
  /** One server to validate, or two to compare as well. */
  readonly endpoints: readonly Endpoint[];
  readonly grammars: readonly CommandGrammar[];
  readonly contracts: Contracts;
  readonly protocol: Protocol;
  readonly seed: number;
  readonly count: number;
  /** Whether to run even if the servers hold data, which is then erased. */
  readonly mayErase?: boolean;
  readonly onProgress?: (commands: number, findings: number) => void;
}

interface ServerFacts {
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
  const setup: FuzzSetup = { endpoints, protocol, contracts, grammars, allowances: new Allowances(ALLOWANCES, oldest) };

  const findings = new Map<string, FuzzFinding>();
  const uses = new Map<Allowance, number>();
  let [commands, errors, emptyRounds] = [0, 0, 0];
  let isReachable = true;
  for (let round = 1; commands < count && isReachable && findings.size < MAX_FINDINGS; round++) {
    const steps = planRound(sendable, seed, round).slice(0, count - commands);
    const { checked, refused, allowances, fault } = await runRound(setup, steps);
    commands += checked;
    errors += refused;
    emptyRounds = checked === 0 ? emptyRounds + 1 : 0;
    for (const allowance of allowances) uses.set(allowance, (uses.get(allowance) ?? 0) + 1);
    if (fault !== undefined) {
      const known = findings.get(signatureOf(fault));
      findings.set(
        signatureOf(fault),
        known ? { ...known, rounds: known.rounds + 1 } : await examine(setup, fault, round),
      );
      isReachable = fault.kind !== 'stalled' && (await runRound(setup, [])).fault === undefined;
    }
    if (emptyRounds === MAX_EMPTY_ROUNDS) break;
    options.onProgress?.(commands, findings.size);
  }
  // An empty round erases the data, so that the next run is not refused.
  if (isReachable) await runRound(setup, []);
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

/** Checks a server before the run. It writes nothing, so both servers keep their data if either is refused. */
async function survey(endpoint: Endpoint, { protocol, contracts, mayErase }: FuzzOptions): Promise<ServerFacts> {
  const server = new FuzzedServer(endpoint, protocol, contracts);
  try {
    if (!mayErase && (await server.holdsData())) {
      throw new Error(`${server.address} holds data, and fuzzing erases every database; add --erase to allow that`);
    }
    return { version: await server.version(), canUnblock: await server.canUnblock() };
  } catch (thrown) {
    throw thrown instanceof ConnectionFailure ? new Error(`cannot start: ${thrown.message}`) : thrown;
  } finally {
    server.close();
  }
}

async function examine(setup: FuzzSetup, fault: RoundFault, round: number): Promise<FuzzFinding> {
  const retry = async (steps: readonly FuzzStep[]): Promise<RoundFault | undefined> => {
    const { fault: again } = await runRound(setup, steps);
    return again && again.steps.length > 0 && signatureOf(again) === signatureOf(fault) ? again : undefined;
  };
  for (let attempt = 0; attempt < REPEAT_ATTEMPTS && fault.kind !== 'stalled'; attempt++) {
    const repeated = await retry(fault.steps);
    if (repeated !== undefined) return toFinding(await shrink(repeated, retry), round, true);
  }
  return toFinding(fault, round, false);
}

/**
 * Equal for faults that count as the same finding. A broken connection is not tied to a command, because which request
 * goes unanswered depends on the batch.
 */
function signatureOf({ kind, command, replies }: RoundFault): string {
  return replies === undefined ? kind : `${kind} ${command}`;
}
