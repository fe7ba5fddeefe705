export { zadd, zincrby } from './add.ts';
