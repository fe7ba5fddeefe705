// Generated from commands/ by `make generate`. Do not edit.

import type { CommandDocs } from '../src/core/engine/commands/command-docs.ts';
import { docs as bitmapDocs } from './bitmap/docs.ts';
import { docs as clusterDocs } from './cluster/docs.ts';
import { docs as connectionDocs } from './connection/docs.ts';
import { docs as genericDocs } from './generic/docs.ts';
import { docs as geoDocs } from './geo/docs.ts';
import { docs as hashDocs } from './hash/docs.ts';
import { docs as hyperloglogDocs } from './hyperloglog/docs.ts';
import { docs as listDocs } from './list/docs.ts';
import { docs as pubsubDocs } from './pubsub/docs.ts';
import { docs as scriptingDocs } from './scripting/docs.ts';
import { docs as serverDocs } from './server/docs.ts';
import { docs as setDocs } from './set/docs.ts';
import { docs as sortedSetDocs } from './sorted-set/docs.ts';
import { docs as streamDocs } from './stream/docs.ts';
import { docs as stringDocs } from './string/docs.ts';
import { docs as transactionsDocs } from './transactions/docs.ts';

/** By full name, subcommands included. */
export function docs(): Record<string, CommandDocs> {
  return {
    ...bitmapDocs(),
    ...clusterDocs(),
    ...connectionDocs(),
    ...genericDocs(),
    ...geoDocs(),
    ...hashDocs(),
    ...hyperloglogDocs(),
    ...listDocs(),
    ...pubsubDocs(),
    ...scriptingDocs(),
    ...serverDocs(),
    ...setDocs(),
    ...sortedSetDocs(),
    ...streamDocs(),
    ...stringDocs(),
    ...transactionsDocs(),
  };
}
