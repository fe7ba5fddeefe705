import { Buffer } from '../../src/core/bytes/buffer.ts';
import { Hook } from '../../src/core/events/hook.ts';

const lacking = (what) => () => {
  throw new Error(`This platform has no ${what}`);
};

/**
 * A Platform that uses nothing but the language: time that a test turns, sockets in memory, and no files or peers.
 * `hash` and `readWasm` come from the caller. `advance` and `connect` are the test's controls.
 */
export function memoryPlatform({ hash, readWasm }) {
  const loop = virtualEventLoop();
  const clients = memoryListeners(loop.timers);
  let state = 1;
  const nextByte = () => {
    state = (state * 48_271) % 0x7fffffff;
    return state & 0xff;
  };
  const platform = {
    timers: loop.timers,
    fileSystem: emptyFileSystem(),
    network: {
      createListeners: clients.create,
      createPrimaryDialer: () => ({ dial: lacking('connections to other servers') }),
      createBusSockets: lacking('cluster bus'),
      openBlockingSockets: lacking('connections to other servers'),
      registerLocalServer: () => () => undefined,
      connectToLocalServer: () => undefined,
      canonicalIp: () => undefined,
    },
    heap: {
      limitBytes: 2 ** 30,
      usedBytes: () => 0,
      collectYoung: () => undefined,
      collectAll: () => undefined,
      now: loop.timers.monotonicNow,
    },
    process: {
      pid: 7,
      isMainThread: true,
      executable: '',
      nodeVersion: '',
      archBits: 64,
      multiplexingApi: 'memory',
      operatingSystem: () => 'none',
      hostname: () => 'memory',
      cpuUsage: () => ({ system: 0, user: 0 }),
      eventLoopUsage: () => ({ iterations: undefined, busyMs: 0 }),
      residentBytes: () => 0,
      systemMemoryBytes: () => 0,
      hasEnded: () => false,
    },
    modules: { evaluate: lacking('module files'), createTimers: () => ({ functions: {}, clearAll: () => undefined }) },
    randomBytes: (length) => Buffer.from(Array.from({ length }, nextByte)),
    hash: (algorithm, bytes) => Buffer.from(hash(algorithm, bytes)),
    readWasm,
  };
  return { platform, advance: loop.advance, connect: clients.connect };
}

/** Callbacks for `afterIo` run as promise jobs. Timers fire only in `advance`. */
function virtualEventLoop() {
  const timeOrigin = 1_700_000_000_000;
  const pending = new Set();
  let now = 0;
  // Each reading takes a microsecond, so that work with a time budget comes to an end.
  const monotonicNow = () => {
    now += 0.001;
    return now;
  };
  const timers = {
    timeOrigin,
    monotonicNow,
    unixNow: () => Math.floor(timeOrigin + now),
    afterIo: (callback) => void Promise.resolve().then(callback),
    afterDelay(delayMs, callback) {
      const timer = { dueAt: now + delayMs, callback };
      pending.add(timer);
      return () => pending.delete(timer);
    },
    sleep(milliseconds) {
      now += Math.max(milliseconds, 0);
    },
  };
  function advance(milliseconds) {
    const end = now + milliseconds;
    for (;;) {
      const [next] = [...pending].sort((one, other) => one.dueAt - other.dueAt);
      now = Math.max(now, Math.min(next?.dueAt ?? end, end));
      if (next === undefined || next.dueAt > end) return;
      pending.delete(next);
      next.callback();
    }
  }
  return { timers, advance };
}

function memoryListeners({ afterIo }) {
  let accept = null;
  let lastPort = 50_000;

  function create(_config, _log, onSocket) {
    accept = onSocket;
    return {
      tcp: undefined,
      isListening: false,
      handshakeCount: 0,
      hasRoom: new Hook(),
      async listenOnTcp(port) {
        Object.assign(this, { tcp: { host: 'memory', port }, isListening: true });
      },
      listenOnTls: lacking('TLS'),
      listenOnUnixSocket: lacking('Unix sockets'),
      followDirectives: () => undefined,
      listensAt: () => false,
      acceptWhileBusy: () => undefined,
      endBusyAccepting: () => undefined,
      async close() {
        this.isListening = false;
      },
    };
  }

  /** Returns the function that sends. Both directions carry binary strings. */
  function connect(onText) {
    let events = null;
    const close = () => {
      socket.isWritable = false;
      afterIo(() => events.onClose());
    };
    const socket = {
      descriptor: -1,
      isWritable: true,
      unsentBytes: 0,
      write: (chunk, length) => onText(chunk.toString('latin1', 0, length)),
      whenDrained: afterIo,
      readNow: () => undefined,
      allowDelay: () => undefined,
      end: close,
      destroy: close,
    };
    const open = (receiver) => {
      events = receiver;
      return socket;
    };
    accept({
      address: `memory:${++lastPort}`,
      localAddress: 'memory:0',
      isLocal: true,
      isTls: false,
      open,
      refuse: onText,
    });
    return (text) => afterIo(() => events.onData(Buffer.from(text, 'latin1'), text.length));
  }

  return { create, connect };
}

/** One empty folder, in which nothing can be created. */
function emptyFileSystem() {
  const join = (...paths) => paths.join('/').replace(/\/+/g, '/');
  const status = (path) => (path === '/' ? { kind: 'folder', size: 0, permissions: 0o555, modifiedAt: 0 } : undefined);
  return {
    paths: {
      sep: '/',
      join,
      resolve: (...paths) => join('/', ...paths),
      dirname: (path) => path.replace(/\/[^/]*$/, '') || '/',
      extname: (path) => /\.[^./]*$/.exec(path)?.[0] ?? '',
    },
    workingFolder: () => '/',
    status,
    linkStatus: status,
    namesIn: () => [],
    open: lacking('files'),
    remove: lacking('files'),
  };
}
