import { coreCommandsFeature } from '../core/handlers/feature.ts';
import type { Feature } from '../core/server/feature.ts';
import { hashFeature } from '../types/hash/feature.ts';
import { listFeature } from '../types/list/feature.ts';
import { setFeature } from '../types/set/feature.ts';
import { sortedSetFeature } from '../types/sorted-set/feature.ts';
import { streamFeature } from '../types/stream/feature.ts';
import { stringFeature } from '../types/string/feature.ts';
import { aclFeature } from './acl/feature.ts';
import { clusterFeature } from './cluster/feature.ts';
import { memoryFeature } from './memory/feature.ts';
import { migrationFeature } from './migration/feature.ts';
import { modulesFeature } from './modules/feature.ts';
import { persistenceFeature } from './persistence/feature.ts';
import { recordingFeature } from './recording/feature.ts';
import { replicationFeature } from './replication/feature.ts';
import { scriptingFeature } from './scripting/feature.ts';
import { trackingFeature } from './tracking/feature.ts';

/**
 * The composition root: what a kvforge server is made of, in the order in which it is installed and started. Taking a
 * line out removes that feature, and the features that need it.
 */
export const ALL_FEATURES: readonly Feature[] = [
  coreCommandsFeature,
  stringFeature,
  listFeature,
  setFeature,
  hashFeature,
  sortedSetFeature,
  streamFeature,
  scriptingFeature,
  memoryFeature,
  trackingFeature,
  migrationFeature,
  persistenceFeature,
  replicationFeature,
  modulesFeature,
  aclFeature,
  recordingFeature,
  clusterFeature,
];
