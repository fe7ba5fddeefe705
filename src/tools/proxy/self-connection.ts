import { lookup } from 'node:dns/promises';
import { networkInterfaces } from 'node:os';
import type { Address } from '../../core/text/address.ts';

const WILDCARDS: readonly string[] = ['0.0.0.0', '::'];

/** Whether a connection to `target` may come back to a listener, which would then connect to itself without end. */
export async function leadsTo(target: Address, listener: Address): Promise<boolean> {
  if (target.port !== listener.port) return false;
  const [targets, bound] = await Promise.all([addressesOf(target), addressesOf(listener)]);
  const own = Object.values(networkInterfaces()).flatMap((list = []) => list.map(({ address }) => address));
  const listensEverywhere = bound.some((address) => WILDCARDS.includes(address));
  return targets.some(
    (address) =>
      WILDCARDS.includes(address) ||
      bound.includes(address) ||
      (listensEverywhere && (own.includes(address) || address.startsWith('127.'))),
  );
}

/** A name that does not resolve is reported where it is used. */
async function addressesOf({ host }: Address): Promise<string[]> {
  const found = await lookup(host, { all: true }).catch(() => []);
  return found.map(({ address }) => address);
}
