export * from './expiry.ts';
export * from './keys.ts';
export * from './migrate.ts';
export * from './object.ts';
export * from './serialise.ts';
export * from './sort.ts';
export * from './transfer.ts';
export * from './wait.ts';
