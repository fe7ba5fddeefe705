import { CONNECTION_COMMANDS } from '../../../generated/groups/connection.ts';
import { DEBUG_COMMANDS } from '../../../generated/groups/debug.ts';
import { GENERIC_COMMANDS } from '../../../generated/groups/generic.ts';
import { PUBSUB_COMMANDS } from '../../../generated/groups/pubsub.ts';
import { SERVER_COMMANDS } from '../../../generated/groups/server.ts';
import { TRANSACTIONS_COMMANDS } from '../../../generated/groups/transactions.ts';
import type { Feature } from '../server/feature.ts';

/** The commands that belong to no data type and no other feature: keys, connections, pub/sub, transactions, administration. */
export const coreCommandsFeature: Feature<undefined> = {
  name: 'core commands',
  install(server) {
    const { engine, config, configFile, log, report, role, pause, loading, shutdown, commandGroups } = server;
    const { access, blocking, clients, commands, databases, diagnostics, effects, noTouch } = engine;
    const { pubsub, statistics, time, transactions, watches } = engine;
    commandGroups.add(GENERIC_COMMANDS, { access, clients, commands, databases, effects, time });
    commandGroups.add(CONNECTION_COMMANDS, {
      clients,
      databases,
      blocking,
      noTouch,
      pause,
      pubsub,
      transactions,
      watches,
      role,
      report,
    });
    commandGroups.add(PUBSUB_COMMANDS, { pubsub, effects });
    commandGroups.add(TRANSACTIONS_COMMANDS, { transactions, watches });
    commandGroups.add(SERVER_COMMANDS, {
      blocking,
      commands,
      config,
      configFile,
      databases,
      diagnostics,
      loading,
      log,
      report,
      shutdown,
      statistics,
      time,
    });
    commandGroups.add(DEBUG_COMMANDS, {
      access,
      configFile,
      databases,
      log,
      cron: server.cron,
      platform: server.platform,
      payloads: server.payloads,
      replyBufferPolicy: server.connections.replyBufferPolicy,
      activeExpiry: server.activeExpiry,
      subcommandsOfFeatures: () => server.debugSubcommands.collect().flat(),
    });
    return { service: undefined };
  },
};
