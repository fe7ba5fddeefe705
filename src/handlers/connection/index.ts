export * from './identity.ts';
export * from './listing.ts';
export * from './modes.ts';
export * from './pause.ts';
export * from './session.ts';
export * from './tracking.ts';
export * from './unblock.ts';
