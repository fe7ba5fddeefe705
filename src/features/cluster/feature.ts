import { CLUSTER_COMMANDS } from '../../../generated/groups/cluster.ts';
import { refuse } from '../../core/resp/errors.ts';
import { withServices } from '../../core/server/debug-subcommand.ts';
import type { Feature } from '../../core/server/feature.ts';
import { persistenceFeature } from '../persistence/feature.ts';
import { replicationFeature } from '../replication/feature.ts';
import { refusalByMode } from './cluster.ts';
import { ClusterMode } from './cluster-mode.ts';
import * as debug from './debug.ts'; // Loaded on first use.
import type { ClusterServices } from './handlers/services.ts';

/** Cluster mode. Without `cluster-enabled` it only refuses the commands that need a cluster. */
export const clusterFeature: Feature<ClusterMode> = {
  name: 'cluster',
  needs: [replicationFeature],
  install(server, features) {
    const replication = features.get(replicationFeature);
    const cluster = new ClusterMode({ ...server, replication });
    const services: ClusterServices = {
      cluster,
      network: server.platform.network,
      replication,
      libraries: features.get(persistenceFeature).parts.libraries,
    };
    server.commandGroups.add(CLUSTER_COMMANDS, services);
    server.debugSubcommands.add(() => withServices(debug.CLUSTER_SUBCOMMANDS, services));
    return {
      service: cluster,
      async open() {
        for (const command of server.engine.commands.all) {
          const refusal = refusalByMode(command.traits, cluster.isEnabled);
          if (refusal !== undefined) command.execute = () => refuse(refusal);
        }
        await cluster.open();
      },
      listen: () => cluster.listen(),
      start: () => cluster.start(),
      stop: () => cluster.stop(),
      reset: () => cluster.reset(),
      close: () => cluster.close(),
    };
  },
};
