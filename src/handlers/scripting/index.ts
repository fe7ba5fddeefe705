export * from './functions.ts';
export * from './scripts.ts';
export * from './serialise.ts';
