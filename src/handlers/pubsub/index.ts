export * from './inspect.ts';
export * from './publish.ts';
export * from './subscribe.ts';
