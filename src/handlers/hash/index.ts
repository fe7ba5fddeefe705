export * from './expiry.ts';
export * from './increment.ts';
export * from './random.ts';
export * from './read.ts';
export * from './write.ts';
