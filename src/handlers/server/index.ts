export * from './acl-inquiries.ts';
export * from './acl-users.ts';
export * from './administration.ts';
export * from './command.ts';
export * from './databases.ts';
export * from './debug/debug.ts';
export * from './memory.ts';
