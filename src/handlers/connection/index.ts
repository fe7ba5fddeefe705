export * from './identity.ts';
export * from './session.ts';
export * from './unblock.ts';
