// Both ends of MIGRATE. A server that takes part in none does not need them.

export { LocalClient } from './local-client.ts';
export { Migrator } from './migrator.ts';
