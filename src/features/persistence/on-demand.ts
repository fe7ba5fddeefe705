// The code that reads and writes RDB files. A server that neither loads nor saves one does not need it.

export { beginRdb } from './rdb-encoder.ts';
export { readRdbFile, writeRdbFile } from './rdb-file.ts';
export { BackgroundFile } from './snapshot/background-file.ts';
