import { isIPv4 } from 'node:net';
import { networkInterfaces } from 'node:os';
import { showAddress } from '../../../core/text/address.ts';
import { systemErrorText } from '../../../core/text/system-error.ts';
import { systemErrorCode } from '../../../core/text/thrown.ts';

const WILDCARDS: Readonly<Record<string, string>> = { '*': '0.0.0.0', '::*': '::' };
/** The errors for which an address marked with `-` is skipped. */
const UNAVAILABLE = new Set(['EADDRNOTAVAIL', 'EAFNOSUPPORT', 'EPROTONOSUPPORT']);

/** An address and port to listen on. */
export interface BindAddress {
  readonly kind: 'tcp' | 'tls' | 'cluster';
  readonly host: string;
  readonly port: number;
  /** The machine may lack the address. */
  readonly isOptional: boolean;
}

/** One for each address in `bind`. */
export function bindAddressesFor(bind: readonly string[], kind: BindAddress['kind'], port: number): BindAddress[] {
  return bind.map((address) => {
    const name = address.replace(/^-/, '');
    return { kind, host: Object.hasOwn(WILDCARDS, name) ? WILDCARDS[name] : name, port, isOptional: name !== address };
  });
}

export function isSameAddress(one: BindAddress, other: BindAddress): boolean {
  return one.kind === other.kind && one.host === other.host && one.port === other.port;
}

/** Whether a connection to `host` would reach a socket bound to `address`. It knows no name but `localhost`. */
export function reaches(host: string, address: string): boolean {
  if (host.toLowerCase() === 'localhost') return reaches('127.0.0.1', address) || reaches('::1', address);
  if (host === address) return true;
  if (address !== WILDCARDS[isIPv4(host) ? '*' : '::*']) return false;
  if (host === '::1' || (isIPv4(host) && host.startsWith('127.'))) return true;
  return Object.values(networkInterfaces()).some((own) => own?.some((each) => each.address === host));
}

/** Throws an error that names the address, unless the address is optional and the machine lacks it. */
export function failUnlessOptional({ kind, host, port, isOptional }: BindAddress, cause: unknown): void {
  if (isOptional && UNAVAILABLE.has(systemErrorCode(cause) ?? '')) return;
  const where = showAddress({ host, port });
  throw new Error(`Failed listening on port ${port} (${kind}): ${where}: ${systemErrorText(cause)}`, { cause });
}
