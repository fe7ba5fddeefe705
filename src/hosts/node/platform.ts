import { createHash, randomBytes } from 'node:crypto';
import type { Platform } from '../../core/platform/platform.ts';
import { NODE_FILE_SYSTEM } from './files/file-system.ts';
import { nodeHeapProbe } from './heap.ts';
import { readLuaWasm } from './lua-wasm.ts';
import { NODE_MODULE_RUNNER } from './modules/module-runner.ts';
import { nodeNetwork } from './network/network.ts';
import { type SocketDriver, streamDriver } from './network/socket-driver.ts';
import { nodeProcessFacts } from './process-facts.ts';
import { NODE_TIMERS } from './real-time.ts';

/** A Platform for one server on Node. With the default driver it uses only Node's public API. */
export function nodePlatform(driver: SocketDriver = streamDriver()): Platform {
  return {
    timers: NODE_TIMERS,
    fileSystem: NODE_FILE_SYSTEM,
    network: nodeNetwork(driver),
    heap: nodeHeapProbe(),
    process: nodeProcessFacts(),
    modules: NODE_MODULE_RUNNER,
    randomBytes: (length) => randomBytes(length),
    hash: (algorithm, bytes) => createHash(algorithm).update(bytes).digest(),
    readWasm: readLuaWasm,
  };
}
