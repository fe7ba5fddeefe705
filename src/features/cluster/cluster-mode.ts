import type { Client } from '../../core/engine/clients/client.ts';
import type { CancelTimer } from '../../core/engine/time.ts';
import type { Timers } from '../../core/platform/timers.ts';
import { refuse } from '../../core/resp/errors.ts';
import type { ServerParts } from '../../core/server/parts.ts';
import type { Replication } from '../replication/replication.ts';
import { CLUSTER_DISABLED, type Cluster } from './cluster.ts';
import type { Membership } from './membership/membership.ts';
import * as onDemand from './on-demand.ts'; // Loaded on first use.
import type { Router } from './routing/router.ts';
import type { ClusterRuntime } from './runtime.ts';

/** The directives that describe this node to the others. A change takes effect at once. */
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

export interface ClusterWiring extends ServerParts {
  readonly replication: Replication;
}

/**
 * Makes a server a node of a cluster. Without `cluster-enabled`, it loads no cluster code and its methods do nothing.
 */
export class ClusterMode implements Cluster {
  readonly isEnabled: boolean;
  private readonly wiring: ClusterWiring;
  private runtime: ClusterRuntime | undefined = undefined;
  private hasStopped = false;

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

  /** Reads nodes.conf and installs the routing gate. Call it before any client can connect. */
  async open(): Promise<void> {
    if (!this.isEnabled) return;
    const { config, log, engine, connections, cron, pause, replication, shutdown } = this.wiring;
    const router = new onDemand.Router(this, engine);
    const { platform, timers } = this.wiring;
    const origin = timers.unixNow() - timers.monotonicNow();
    this.runtime = await onDemand.ClusterRuntime.open({
      settings: config.settings,
      log,
      replication: new onDemand.ServerClusterReplication(replication, pause),
      data: new onDemand.EngineNodeData(engine),
      platform,
      createBus: (accept) => platform.network.createBusSockets(config, log, accept),
      usesFiles: !this.wiring.options.keepsNodesInMemory,
      now: () => Math.floor(origin + timers.monotonicNow()),
      afterDelay: (delayMs, callback) => afterDelayAndIo(timers, delayMs, callback),
      beforeReplies: (work) => connections.beforeFlushing(work),
      isTickPaused: () => cron.isPaused,
      onRoutingChanged: () => this.releaseClients(router),
      onFatal: (cause) => shutdown.panic(cause),
    });
    this.addGates(router);
    this.addHooks();
  }

  async listen(): Promise<void> {
    // After a restart, the node starts from nodes.conf, as a new process would.
    if (this.hasStopped) this.runtime?.reload();
    this.hasStopped = false;
    await this.runtime?.listen();
  }

  /** Call it when the data is loaded. */
  start(): void {
    this.runtime?.start();
  }

  async stop(): Promise<void> {
    this.hasStopped = true;
    await this.runtime?.stop();
  }

  /** Undoes DEBUG DROP-CLUSTER-PACKET-FILTER. */
  reset(): void {
    if (this.runtime !== undefined) this.membership.receiver.droppedType = -1;
  }

  async close(): Promise<void> {
    await this.runtime?.close();
  }

  /** Counts two links for each other node, whether or not they are open. */
  private get connectionCount(): number {
    return this.runtime === undefined ? 0 : 2 * (this.membership.topology.nodeCount - 1);
  }

  private addGates(router: Router): void {
    const scripts = new onDemand.ScriptRouter(router);
    this.wiring.engine.gates.set('cluster', (client, command, argv, caller, code) => {
      if (code === undefined) return router.refusal(client, command, argv);
      return caller === 'script-start'
        ? scripts.refuseScript(code)
        : scripts.refuseCommand(client, command, argv, code);
    });
  }

  private addHooks(): void {
    const { config, engine, connections, busyIo, ledger } = this.wiring;
    const applySettings = (): void => this.membership.applySettings();
    for (const name of ANNOUNCED) config.onChange(name, applySettings);
    connections.otherConnections.add(() => this.connectionCount);
    busyIo.polled.add(() => this.runtime?.sendKeepAlive());
    ledger.add('cluster.links', () => this.membership.links.bufferedBytes);
    engine.pubsub.forward.add((kind, channel, message) =>
      this.membership.publish(kind === 'shard' ? 'publishshard' : 'publish', channel.toBuffer(), message.toBuffer()),
    );
  }

  /**
   * Redirects the blocked clients whose keys this node no longer serves. Ending the unit of work also runs the requests
   * that a manual failover had paused.
   */
  private releaseClients(router: Router): void {
    const { engine } = this.wiring;
    engine.unit.run(() => {
      for (const { client, command, key } of engine.blocking.keyWaits) {
        const refusal = router.refusalToWait(client, command, key);
        if (refusal !== undefined) engine.blocking.interrupt(client, refusal);
      }
    });
  }
}

/**
 * Runs pending I/O first: after a long command, the pongs that arrived meanwhile must be read before a timeout check.
 */
function afterDelayAndIo({ afterDelay, afterIo }: Timers, delayMs: number, callback: () => void): CancelTimer {
  let isCancelled = false;
  const cancel = afterDelay(delayMs, () => afterIo(() => isCancelled || callback()));
  return () => {
    isCancelled = true;
    cancel();
  };
}
