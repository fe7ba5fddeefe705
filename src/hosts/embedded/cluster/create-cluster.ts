import type { ConfigOptions } from '../../../core/config/settings.ts';
import { startEmbedded } from '../create-server.ts';
import { badValue, checkOptionNames } from '../options.ts';
import type { ClusterOptions, EmbeddedCluster } from './api.ts';
import { clusterControls } from './controls.ts';
import { NodeServer } from './node-server.ts';
import { form } from './operations.ts';

/** Each pair of nodes takes four descriptors of this one process. */
const MOST_NODES = 32;
const NOT_TO_BE_SHARED: readonly (keyof ConfigOptions)[] = [
  'port',
  'tls-port',
  'unixsocket',
  'cluster-port',
  'cluster-announce-port',
  'cluster-announce-tls-port',
  'cluster-announce-bus-port',
  'cluster-config-file',
  'dir',
  'dbfilename',
  'save',
  'appendonly',
];

/** Starts a cluster in this process, on loopback, and resolves when it serves every slot. It uses no files. */
export async function createCluster(options: ClusterOptions = {}): Promise<EmbeddedCluster> {
  checkOptionNames('createCluster', options, ['primaries', 'replicas', 'config', 'modules']);
  const { primaries = 3, replicas = 0, config = {}, modules } = options;
  if (!Number.isInteger(primaries) || primaries < 1) throw badValue('primaries', 'a positive integer', primaries);
  if (!Number.isInteger(replicas) || replicas < 0)
    throw badValue('replicas', 'an integer that is not negative', replicas);
  const count = primaries * (1 + replicas);
  if (count > MOST_NODES)
    throw new RangeError(`A cluster in one process has at most ${MOST_NODES} nodes, not ${count}`);

  const directives = directivesOfNode(config);
  const nodeServers: NodeServer[] = [];
  try {
    while (nodeServers.length < count) {
      const { server, controls } = await startEmbedded({ config: directives, modules });
      nodeServers.push(new NodeServer(server, controls));
    }
    await form(nodeServers, primaries);
  } catch (error) {
    await Promise.all(nodeServers.map(({ controls }) => controls.close()));
    throw error;
  }
  return clusterControls(nodeServers);
}

function directivesOfNode(config: ConfigOptions): ConfigOptions {
  if (typeof config !== 'object' || config === null || Array.isArray(config))
    throw badValue('config', 'an object', config);
  const shared = NOT_TO_BE_SHARED.find((name) => config[name] && config[name] !== 'no');
  if (shared !== undefined) throw new TypeError(`'${shared}' names a port or a file, which the nodes cannot share`);
  return {
    'cluster-node-timeout': 2000,
    // A test should find each replica where it left it.
    'cluster-allow-replica-migration': false,
    masterauth: config.requirepass,
    ...config,
    'cluster-enabled': true,
  };
}
