import type { Client } from '../../../core/engine/clients/client.ts';
import type { TrackingOptions } from '../../../core/engine/clients/client-modes.ts';
import { requireRoomForInterests } from '../../../core/engine/clients/state-bytes.ts';
import type { Handler } from '../../../core/engine/commands/handler.ts';
import { refuse } from '../../../core/resp/errors.ts';
import { OK, ReplyError, SetReply } from '../../../core/resp/reply.ts';
import type { TrackingServices } from './services.ts';

/** The number is limited because each new prefix is compared with all of the client's other prefixes. */
const MAX_PREFIXES = 10_000;
const BEFORE_SWITCHING = 'before disabling tracking for this client, and then re-enabling it with a different mode.';
const NO_OVERLAP = 'Prefixes for a single client must not overlap.';

export const clientTracking: Handler<'client|tracking', TrackingServices> = (
  { client },
  args,
  { clients, loadTracking },
) => {
  const tracking = loadTracking();
  const { status, redirect, prefixes, bcast, optin, optout, noloop } = args;
  const target = redirect === undefined ? undefined : clients.withId(redirect);
  if (redirect !== undefined && target === undefined) fail('The client ID you want redirect to does not exist');
  if (status === 'off') {
    tracking.forget(client);
    return OK;
  }
  if (!bcast && prefixes.length > 0) fail('PREFIX option requires BCAST mode to be enabled');
  const before = client.modes?.tracking?.mode;
  if (before !== undefined && (before === 'bcast') !== bcast)
    fail(`You can't switch BCAST mode on/off ${BEFORE_SWITCHING}`);
  if (bcast && (optin || optout)) fail('OPTIN and OPTOUT are not compatible with BCAST');
  if (optin && optout) fail("You can't specify both OPTIN mode and OPTOUT mode");
  if ((optin && before === 'optout') || (optout && before === 'optin')) {
    fail(`You can't switch OPTIN/OPTOUT mode ${BEFORE_SWITCHING}`);
  }
  checkPrefixes(prefixes, tracking.broadcasts.prefixesOf(client));
  if (prefixes.length > 0) requireRoomForInterests(client.db.store, prefixes);
  const options = { mode: modeOf(bcast, optin, optout), redirect: target?.id ?? 0, isNoLoop: noloop };
  tracking.enable(client, options, bcast && prefixes.length === 0 ? [''] : prefixes);
  return OK;
};

export const clientCaching: Handler<'client|caching'> = ({ client }, { rest }) => {
  const mode =
    client.modes?.tracking?.mode ??
    fail('CLIENT CACHING can be called only when the client is in tracking mode with OPTIN or OPTOUT mode enabled');
  const [answer, needed] = rest().mode === 'yes' ? ['YES', 'optin'] : ['NO', 'optout'];
  if (mode !== needed)
    fail(`CLIENT CACHING ${answer} is only valid when tracking is enabled in ${needed.toUpperCase()} mode.`);
  client.ownModes().isCachingException = true;
  return OK;
};

export const clientGetredir: Handler<'client|getredir'> = ({ client }) => redirectOf(client);

export const clientTrackinginfo: Handler<'client|trackinginfo', TrackingServices> = (
  { client },
  _,
  { loadTracking },
) => {
  const { tracking: options, isCachingException, hasBrokenRedirect } = client.modes ?? {};
  const mode = options?.mode ?? 'default';
  const flags = [
    options === undefined ? 'off' : 'on',
    mode !== 'default' && mode,
    mode === 'optin' && isCachingException && 'caching-yes',
    mode === 'optout' && isCachingException && 'caching-no',
    options?.isNoLoop && 'noloop',
    hasBrokenRedirect && 'broken_redirect',
  ] as const;
  return {
    flags: new SetReply(flags.filter((flag) => typeof flag === 'string')),
    redirect: redirectOf(client),
    prefixes: loadTracking().broadcasts.prefixesOf(client),
  };
};

function redirectOf({ modes }: Client): number {
  return modes?.tracking?.redirect ?? -1;
}

function modeOf(bcast: boolean, optin: boolean, optout: boolean): TrackingOptions['mode'] {
  if (bcast) return 'bcast';
  if (optin) return 'optin';
  return optout ? 'optout' : 'default';
}

function checkPrefixes(given: readonly string[], existing: readonly string[]): void {
  if (given.length + existing.length > MAX_PREFIXES) fail(`A client can track at most ${MAX_PREFIXES} prefixes`);
  for (const [index, prefix] of given.entries()) {
    const overlaps = (other: string): boolean => other.startsWith(prefix) || prefix.startsWith(other);
    const old = existing.find(overlaps);
    if (old !== undefined) fail(`Prefix '${prefix}' overlaps with an existing prefix '${old}'. ${NO_OVERLAP}`);
    const later = given.slice(index + 1).find(overlaps);
    if (later !== undefined) fail(`Prefix '${prefix}' overlaps with another provided prefix '${later}'. ${NO_OVERLAP}`);
  }
}

function fail(message: string): never {
  return refuse(new ReplyError(`ERR ${message}`));
}
