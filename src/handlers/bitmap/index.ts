export * from './bits.ts';
export * from './fields.ts';
export * from './ranges.ts';
