export { zadd, zincrby } from './add.ts';
export * from './algebra.ts';
export * from './pop.ts';
export * from './random.ts';
export * from './range.ts';
export * from './read.ts';
export * from './remove.ts';
export * from './scan.ts';
