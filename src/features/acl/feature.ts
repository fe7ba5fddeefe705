import { ACL_COMMANDS } from '../../../generated/groups/acl.ts';
import { describeClient } from '../../core/engine/clients/client-description.ts';
import type { Feature } from '../../core/server/feature.ts';
import { AccessControl } from './access-control.ts';
import { userLinesFor } from './config-rewrite.ts';

/**
 * Users, passwords and permissions. ACL rules may name the commands of modules, so this feature comes after the modules
 * feature.
 */
export const aclFeature: Feature<AccessControl> = {
  name: 'acl',
  install({ platform, engine, config, configFile, log, report, commandGroups }) {
    const { clients, commands } = engine;
    const acl = new AccessControl({
      platform,
      engine,
      config,
      log,
      report,
      describeClient: (client) => describeClient(client, engine),
    });
    clients.access = acl;
    commandGroups.add(ACL_COMMANDS, { acl, commands, config, log, platform });
    commands.changed.add((added) => acl.users.applyRulesToNewCommands(added));
    configFile?.addStatement('user', () => userLinesFor(acl.users.all(), config, acl.ruleContext));
    return {
      service: acl,
      open: () => acl.start(),
      reset(lifetime) {
        if (lifetime === 'volatile') acl.start();
      },
    };
  },
};
