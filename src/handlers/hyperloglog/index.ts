export * from './counting.ts';
export * from './debug.ts';
