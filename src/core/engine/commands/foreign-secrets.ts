// The proxy may record Sentinel and Valkey. We have no specs for what only they know, so their secrets are named here.
import type { Argv } from '../../bytes/bytes.ts';
import type { SecretRule } from './secret-rule.ts';

export const FOREIGN_SECRET_SETTING: RegExp = /^(primary(auth|user)|(auth|sentinel)-(pass|user))$/i;

export function foreignSecretRule(argv: Argv): SecretRule | undefined {
  if (argv.length < 2 || !argv[0].isToken('SENTINEL')) return undefined;
  const isConfig = argv[1].isToken('CONFIG');
  if (!isConfig && !argv[1].isToken('SET')) return undefined;
  const listsSettings = isConfig && argv.at(2)?.isToken('GET');
  return { request: { kind: 'settings', from: 2 }, reply: listsSettings ? 'settings' : undefined };
}
