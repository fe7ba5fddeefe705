export * from './connection.ts';
export * from './inspect.ts';
export * from './keys.ts';
export * from './layout.ts';
export * from './members.ts';
export * from './slots.ts';
