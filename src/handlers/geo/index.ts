export * from './members.ts';
export * from './searches.ts';
