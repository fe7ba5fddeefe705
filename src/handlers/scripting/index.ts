export * from './functions.ts';
export * from './scripts.ts';
