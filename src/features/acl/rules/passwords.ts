import { createHash, timingSafeEqual } from 'node:crypto';
import { Buffer } from '../../../core/bytes/buffer.ts';
import { AclRuleError } from './rule-error.ts';

const HASH = /^[0-9a-f]{64}$/;

/** Takes a binary string, and gives its SHA-256 in hexadecimal. */
export function hashPassword(password: string): string {
  return createHash('sha256').update(password, 'latin1').digest('hex');
}

/** The hash that a rule adds or removes: `>` and `<` give a password, `#` and `!` its hash. */
export function hashInRule(rule: string): string {
  const text = rule.slice(1);
  if (rule.startsWith('>') || rule.startsWith('<')) return hashPassword(text);
  if (HASH.test(text)) return text;
  throw new AclRuleError(
    'The password hash must be exactly 64 characters and contain only lowercase hexadecimal characters',
  );
}

/** Compares in constant time, so that timing reveals neither how much of a hash matched nor which hash did. */
export function includesHash(hashes: Iterable<string>, hash: string): boolean {
  const offered = Buffer.from(hash, 'hex');
  return [...hashes].filter((known) => timingSafeEqual(Buffer.from(known, 'hex'), offered)).length > 0;
}
