import { systemErrorCode, systemErrorText } from '../config/system-error.ts';
import { formatAddress } from './endpoints.ts';

const WILDCARDS: Readonly<Record<string, string>> = { '*': '0.0.0.0', '::*': '::' };
/** The errors for which an address marked with `-` is passed over. */
const UNAVAILABLE = new Set(['EADDRNOTAVAIL', 'EAFNOSUPPORT', 'EPROTONOSUPPORT']);

/** Somewhere to listen. */
export interface Place {
  readonly kind: 'tcp' | 'tls';
  readonly host: string;
  readonly port: number;
  /** The machine may lack the address. */
  readonly isOptional: boolean;
}

/** One place for each address of `bind`. */
export function placesFor(bind: readonly string[], kind: Place['kind'], port: number): Place[] {
  return bind.map((address) => {
    const name = address.replace(/^-/, '');
    return { kind, host: Object.hasOwn(WILDCARDS, name) ? WILDCARDS[name] : name, port, isOptional: name !== address };
  });
}

export function isSamePlace(one: Place, other: Place): boolean {
  return one.kind === other.kind && one.host === other.host && one.port === other.port;
}

/** Throws an error that names the place, unless it may be passed over. */
export function failUnlessOptional({ kind, host, port, isOptional }: Place, cause: unknown): void {
  if (isOptional && UNAVAILABLE.has(systemErrorCode(cause) ?? '')) return;
  const where = formatAddress(host, port);
  throw new Error(`Failed listening on port ${port} (${kind}): ${where}: ${systemErrorText(cause)}`, { cause });
}
