// Generated from commands/ by `make generate`. Do not edit.

import type { Executor } from '../../src/core/engine/commands/context.ts';
import type { ServicesOf } from '../../src/core/engine/commands/handler.ts';
import {
  clientCaching,
  clientGetredir,
  clientTracking,
  clientTrackinginfo,
} from '../../src/features/tracking/handlers/tracking.ts';
import {
  parseClientCachingArgs,
  parseClientGetredirArgs,
  parseClientTrackingArgs,
  parseClientTrackinginfoArgs,
} from '../connection/parsers.ts';

export type Services = ServicesOf<
  typeof clientCaching | typeof clientGetredir | typeof clientTracking | typeof clientTrackinginfo
>;

/** Each command has a function of its own, so that its parser and its handler can be inlined into it. */
export function executors(services: Services): Record<string, Executor> {
  return {
    'client|caching': (context, argv) => clientCaching(context, parseClientCachingArgs(argv), services),
    'client|getredir': (context, argv) => clientGetredir(context, parseClientGetredirArgs(argv), services),
    'client|tracking': (context, argv) => clientTracking(context, parseClientTrackingArgs(argv), services),
    'client|trackinginfo': (context, argv) => clientTrackinginfo(context, parseClientTrackinginfoArgs(argv), services),
  };
}
