import { CLUSTER_DISABLED, type Cluster } from '../../cluster/cluster.ts';
import { EngineData } from '../../cluster/local-data.ts';
import type { Membership } from '../../cluster/membership/membership.ts';
import { ServerReplicator } from '../../cluster/replicator.ts';
import { Router } from '../../cluster/routing/router.ts';
import { NO_CLUSTER_GATE, ScriptRouter } from '../../cluster/routing/script-gate.ts';
import type { Config } from '../../config/config.ts';
import type { Log } from '../../config/log-level.ts';
import type { Client } from '../../engine/client.ts';
import type { Engine } from '../../engine/engine.ts';
import type { Gate } from '../../engine/gates.ts';
import type { Pause } from '../../engine/pause.ts';
import type { Report } from '../../engine/report.ts';
import type { CancelTimer } from '../../engine/time.ts';
import type { Memory } from '../../memory/memory.ts';
import type { Replication } from '../../replication/replication.ts';
import { refuse } from '../../resp/errors.ts';
import { flagsOfRequest } from '../../scripting/request-flags.ts';
import type { Scripting } from '../../scripting/scripting.ts';
import type { Connections } from '../connections.ts';
import type { Heartbeat } from '../heartbeat.ts';
import type { SocketInterlude } from '../interlude.ts';
import { afterDelay, afterIo, monotonicNow, unixNow } from '../real-time.ts';
import type { Shutdown } from '../shutdown.ts';
import { BusTls } from './bus-tls.ts';
import type { ClusterRuntime } from './runtime.ts';

/** What a node says about itself follows these at once. */
const ANNOUNCED = [
  'port',
  'tls-port',
  'cluster-announce-port',
  'cluster-announce-tls-port',
  'cluster-announce-bus-port',
  'cluster-announce-hostname',
  'cluster-announce-human-nodename',
  'cluster-announce-ip',
  'cluster-replica-no-failover',
] as const;

export interface ClusterWiring {
  readonly config: Config;
  readonly log: Log;
  readonly engine: Engine;
  readonly connections: Connections;
  readonly heartbeat: Heartbeat;
  readonly interlude: SocketInterlude;
  readonly memory: Memory;
  readonly pause: Pause;
  readonly replication: Replication;
  readonly report: Report;
  readonly scripting: Scripting;
  readonly shutdown: Shutdown;
  readonly keepsNodesInMemory?: boolean;
}

/** Makes a server a node of a cluster. Without `cluster-enabled` it loads nothing, and its steps do nothing. */
export class ClusterMode implements Cluster {
  readonly isEnabled: boolean;
  private readonly wiring: ClusterWiring;
  private runtime: ClusterRuntime | undefined = undefined;

  constructor(wiring: ClusterWiring) {
    this.wiring = wiring;
    this.isEnabled = wiring.config.settings['cluster-enabled'];
    wiring.report.add('Clients', () => ({ cluster_connections: this.connectionCount }));
    wiring.report.add('Cluster', () => ({ cluster_enabled: Number(this.isEnabled) }));
  }

  get membership(): Membership {
    return this.runtime?.membership ?? refuse(CLUSTER_DISABLED);
  }

  usesTls(client: Client): boolean {
    return this.wiring.engine.caller.onBehalfOf(client).link.isTls ?? client.settings['tls-cluster'];
  }

  /** Reads nodes.conf and begins to route. It comes before any client. */
  async open(): Promise<void> {
    if (!this.isEnabled) return;
    const { ClusterRuntime } = await import('./runtime.ts');
    const { config, log, engine, connections, heartbeat, pause, replication, scripting, shutdown } = this.wiring;
    const router = new Router(this, engine, (command, argv) => flagsOfRequest(scripting, command, argv));
    const origin = unixNow() - monotonicNow();
    this.runtime = await ClusterRuntime.open({
      settings: config.settings,
      log,
      replicator: new ServerReplicator(replication, pause),
      data: new EngineData(engine),
      security: new BusTls(config, log),
      fileSystem: config.fileSystem,
      usesFiles: !this.wiring.keepsNodesInMemory,
      now: () => Math.floor(origin + monotonicNow()),
      afterDelay: afterDelayAndIo,
      beforeReplies: (work) => connections.beforeFlushing(work),
      isTickPaused: () => heartbeat.isPaused,
      onUnrest: () => this.releaseClients(router),
      onFatal: (cause) => shutdown.panic(cause),
    });
    this.addGates(router);
    this.follow();
  }

  async listen(): Promise<void> {
    await this.runtime?.listen();
  }

  /** The data is loaded. */
  start(): void {
    this.runtime?.start();
  }

  async stop(): Promise<void> {
    await this.runtime?.stop();
  }

  /** Starts from nodes.conf, as a new process would. */
  reload(): void {
    this.runtime?.reload();
  }

  async close(): Promise<void> {
    await this.runtime?.close();
  }

  /** Two for each other node, whether or not they are open. */
  private get connectionCount(): number {
    return this.runtime === undefined ? 0 : 2 * (this.membership.topology.nodeCount - 1);
  }

  private addGates(router: Router): void {
    const { engine, scripting } = this.wiring;
    const gate: Gate = (client, command, argv) => router.refusal(client, command, argv);
    engine.gates.set('cluster', gate);
    engine.blocking.routeGate = gate;
    scripting.runner.gates.set('no-cluster', NO_CLUSTER_GATE);
    scripting.runner.gates.set('cluster', new ScriptRouter(router));
  }

  private follow(): void {
    const { config, engine, connections, interlude, memory } = this.wiring;
    const followSettings = (): void => this.membership.followSettings();
    for (const name of ANNOUNCED) config.onChange(name, followSettings);
    connections.busConnectionCount = () => this.connectionCount;
    interlude.onPoll = () => this.runtime?.showLife();
    memory.ledger.add('cluster.links', () => this.membership.links.bufferedBytes);
    engine.resets.add('volatile', () => {
      this.membership.receiver.droppedType = -1;
    });
  }

  /** Ends the waits that can no longer be served here, and serves the requests that a failover had held. */
  private releaseClients(router: Router): void {
    const { engine } = this.wiring;
    engine.time.tick();
    for (const { client, command, key } of engine.blocking.keyWaits) {
      const refusal = router.refusalToWait(client, command, key);
      if (refusal !== undefined) engine.blocking.interrupt(client, refusal);
    }
    engine.settle();
  }
}

/** After a long command, the pongs that came meanwhile must be read before anybody is found silent. */
function afterDelayAndIo(delayMs: number, callback: () => void): CancelTimer {
  let isCancelled = false;
  const cancel = afterDelay(delayMs, () => afterIo(() => isCancelled || callback()));
  return () => {
    isCancelled = true;
    cancel();
  };
}
