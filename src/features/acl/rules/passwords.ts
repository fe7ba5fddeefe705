import { Buffer } from '../../../core/bytes/buffer.ts';
import type { Platform } from '../../../core/platform/platform.ts';
import { AclRuleError } from './rule-error.ts';

const HASH = /^[0-9a-f]{64}$/;

/** Takes a binary string, and gives its SHA-256 in hexadecimal. */
export function hashPassword(hash: Platform['hash'], password: string): string {
  return hash('sha256', Buffer.from(password, 'latin1')).toString('hex');
}

/** The hash that a rule adds or removes: `>` and `<` give a password, `#` and `!` its hash. */
export function hashInRule(hash: Platform['hash'], rule: string): string {
  const text = rule.slice(1);
  if (rule.startsWith('>') || rule.startsWith('<')) return hashPassword(hash, text);
  if (HASH.test(text)) return text;
  throw new AclRuleError(
    'The password hash must be exactly 64 characters and contain only lowercase hexadecimal characters',
  );
}

/** Compares in constant time, so that timing reveals neither how much of a hash matched nor which hash did. */
export function includesHash(hashes: Iterable<string>, hash: string): boolean {
  return [...hashes].filter((known) => equalsInConstantTime(known, hash)).length > 0;
}

/** Looks at every character, wherever the first difference is. */
function equalsInConstantTime(left: string, right: string): boolean {
  let difference = left.length ^ right.length;
  for (let index = 0; index < left.length; index++) difference |= left.charCodeAt(index) ^ right.charCodeAt(index);
  return difference === 0;
}
