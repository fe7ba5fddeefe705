export * from './edit.ts';
export * from './increment.ts';
export * from './lcs.ts';
export * from './read.ts';
export * from './set.ts';
