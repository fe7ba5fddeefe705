export * from './algebra.ts';
export * from './random.ts';
export * from './read.ts';
export * from './write.ts';
