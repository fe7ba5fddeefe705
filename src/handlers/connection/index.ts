export * from './identity.ts';
export * from './session.ts';
