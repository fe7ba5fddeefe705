export * from './edit.ts';
export * from './move.ts';
export * from './pop.ts';
export * from './push.ts';
export * from './read.ts';
