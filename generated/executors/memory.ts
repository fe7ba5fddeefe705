// Generated from commands/ by `make generate`. Do not edit.

import type { Executor } from '../../src/core/engine/commands/context.ts';
import type { ServicesOf } from '../../src/core/engine/commands/handler.ts';
import {
  memoryDoctor,
  memoryMallocStats,
  memoryPurge,
  memoryStats,
  memoryUsage,
} from '../../src/features/memory/handlers/memory.ts';
import {
  parseMemoryDoctorArgs,
  parseMemoryMallocStatsArgs,
  parseMemoryPurgeArgs,
  parseMemoryStatsArgs,
  parseMemoryUsageArgs,
} from '../server/parsers.ts';

export type Services = ServicesOf<
  typeof memoryDoctor | typeof memoryMallocStats | typeof memoryPurge | typeof memoryStats | typeof memoryUsage
>;

/** Each command has a function of its own, so that its parser and its handler can be inlined into it. */
export function executors(services: Services): Record<string, Executor> {
  return {
    'memory|doctor': (context, argv) => memoryDoctor(context, parseMemoryDoctorArgs(argv), services),
    'memory|malloc-stats': (context, argv) => memoryMallocStats(context, parseMemoryMallocStatsArgs(argv), services),
    'memory|purge': (context, argv) => memoryPurge(context, parseMemoryPurgeArgs(argv), services),
    'memory|stats': (context, argv) => memoryStats(context, parseMemoryStatsArgs(argv), services),
    'memory|usage': (context, argv) => memoryUsage(context, parseMemoryUsageArgs(argv), services),
  };
}
