// The code that loads, writes and rewrites the AOF. A server that has no AOF does not need it.

export { AofFiles } from './files.ts';
export { AofFolder } from './folder.ts';
export { AofLoader } from './loader.ts';
export { filesOf } from './manifest.ts';
export { AofRewriter } from './rewriter.ts';
