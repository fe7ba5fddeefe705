// The real membership logic and packet codec of several nodes, on a network, clock and disks that a seed controls.

import { defaultSettings } from '../../src/core/config/settings.ts';
import { Random } from '../../src/core/store/random.ts';
import { SLOT_COUNT } from '../../src/core/store/table/key-slot.ts';
import { Membership, TICK_MS } from '../../src/features/cluster/membership/membership.ts';
import { decodePacket } from '../../src/features/cluster/packets/decode.ts';

export const NODE_TIMEOUT = 1000;
const [CLIENT_PORT, BUS_PORT] = [6379, 16379];

/** One end of a connection. Packets keep their order on it, but may be late or lost. */
class SimulatedSocket {
  unsentBytes = 0;
  isClosed = false;
  peer = undefined;
  events = undefined;
  #lastArrival = 0;

  constructor(world, node, remote) {
    Object.assign(this, { world, node, remote, localIp: node.ip, remoteIp: remote?.ip ?? '' });
    node.sockets.add(this);
  }

  write(packets) {
    for (const packet of packets) {
      this.world.onPacket?.(this.node, decodePacket(packet, false));
      if (!this.world.chance(this.world.loss)) this.transmit(() => this.peer.events.received(packet));
    }
  }

  close() {
    this.isClosed = true;
    this.node.sockets.delete(this);
    this.transmit(() => this.peer.fail());
  }

  fail() {
    if (this.isClosed) return;
    this.events.closed();
  }

  transmit(arrive) {
    const { world } = this;
    this.#lastArrival = Math.max(this.#lastArrival, world.now + world.latency());
    world.at(this.#lastArrival, () => {
      if (this.peer !== undefined && !this.peer.isClosed && world.connects(this.node, this.remote)) arrive();
    });
  }
}

class SimulatedNode {
  membership = undefined;
  disk = '';
  /** The next save never reaches the disk, because the node dies in it. */
  diesInNextSave = false;
  sockets = new Set();
  offset = 0;
  followedIp = undefined;
  syncedAt = Number.NEGATIVE_INFINITY;
  isPaused = false;
  deletedSlots = [];
  delivered = [];

  constructor(world, ip, directives) {
    this.world = world;
    this.ip = ip;
    this.settings = { ...defaultSettings(), port: CLIENT_PORT, 'cluster-node-timeout': NODE_TIMEOUT, ...directives };
    this.start();
  }

  get isRunning() {
    return this.membership !== undefined;
  }

  get topology() {
    return this.membership.topology;
  }

  get myself() {
    return this.topology.myself;
  }

  get takesWrites() {
    return this.isRunning && this.membership.health.isUp && this.myself.isVoter && !this.isPaused;
  }

  /** Another node as this one sees it. */
  view(other) {
    return this.topology.find(other.id);
  }

  start() {
    const { world } = this;
    const membership = new Membership(this.#createEnvironment(), this.disk);
    const tick = () => {
      if (this.membership !== membership) return;
      this.#replicate();
      membership.tick();
      world.at(world.now + TICK_MS, tick);
    };
    Object.assign(this, { membership, id: membership.topology.myself.id, followedIp: undefined, isPaused: false });
    this.syncedAt = Number.NEGATIVE_INFINITY;
    membership.begin();
    membership.save();
    world.at(world.now + world.random.below(TICK_MS), tick);
  }

  crash() {
    this.membership = undefined;
    this.diesInNextSave = false;
    for (const socket of this.sockets) socket.close();
  }

  #replicate() {
    if (this.takesWrites) this.offset++;
    const primary = this.world.nodes.find(({ ip }) => ip === this.followedIp);
    if (!primary?.isRunning || !this.world.connects(this, primary) || !this.world.connects(primary, this)) return;
    this.offset = primary.offset;
    this.syncedAt = this.world.now;
  }

  #dial(ip, events) {
    const { world } = this;
    const remote = world.nodes.find((node) => node.ip === ip);
    const socket = Object.assign(new SimulatedSocket(world, this, remote), { events });
    world.at(world.now + world.latency(), () => {
      if (socket.isClosed || !world.connects(this, remote) || !world.connects(remote, this)) return;
      if (!remote?.isRunning) return socket.fail();
      socket.peer = Object.assign(new SimulatedSocket(world, remote, this), { peer: socket });
      socket.peer.events = remote.membership.links.accept(socket.peer);
      events.opened();
    });
    return socket;
  }

  #flushSoon() {
    if (this.isFlushDue) return;
    this.isFlushDue = true;
    this.world.at(this.world.now, () => {
      this.isFlushDue = false;
      try {
        if (this.membership?.flush()) this.world.onSaved?.(this);
      } catch (error) {
        if (!this.diesInNextSave) throw error;
        this.crash();
      }
    });
  }

  #createEnvironment() {
    const { world } = this;
    const node = this;
    return {
      settings: this.settings,
      busPort: BUS_PORT,
      log: (_level, text) => world.logged.push(`${world.now} ${this.ip} ${text}`),
      now: () => world.now,
      randomBelow: (limit) => world.random.below(limit),
      newId: () => Array.from({ length: 40 }, () => world.random.below(16).toString(16)).join(''),
      dial: (ip, _port, events) => this.#dial(ip, events),
      requestFlush: () => this.#flushSoon(),
      save(text) {
        if (node.diesInNextSave) throw new Error('The power has failed');
        node.disk = text;
      },
      data: {
        slotsInUse: [],
        deleteKeysIn: (slots) => this.deletedSlots.push(...slots),
        dropShardChannels: () => undefined,
        deliver: ({ type, message }) => this.delivered.push(`${type} ${message}`),
      },
      replication: {
        get isReplica() {
          return node.followedIp !== undefined;
        },
        get offset() {
          return node.offset;
        },
        get dataAgeMs() {
          return world.now - node.syncedAt;
        },
        hasDiverged: false,
        replicateFrom: (ip) => Object.assign(node, { followedIp: ip, syncedAt: Number.NEGATIVE_INFINITY }),
        promote: () => Object.assign(node, { followedIp: undefined }),
        pauseWrites: () => Object.assign(node, { isPaused: true }),
        resumeWrites: () => Object.assign(node, { isPaused: false }),
      },
    };
  }
}

export class SimulatedCluster {
  now = 1_700_000_000_000;
  nodes = [];
  logged = [];
  /** The share of packets that vanish. */
  loss = 0;
  mostDelayMs = 5;
  /** Whether packets get from one node to another. */
  connects = (_from, _to) => true;
  onPacket = undefined;
  onSaved = undefined;
  #events = new Map();

  /** Settled, with equal shares of the slots. Node `i` is a primary, or a replica of node `i % primaries`. */
  constructor(seed, primaries, replicasEach, directives = {}) {
    this.random = new Random([seed]);
    this.directives = directives;
    const nodes = Array.from({ length: primaries * (1 + replicasEach) }, () => this.addNode());
    const all = Array.from({ length: SLOT_COUNT }, (_, slot) => slot);
    for (const [index, node] of nodes.entries()) {
      const share = all.filter((slot) => Math.floor((slot * primaries) / SLOT_COUNT) === index);
      node.membership.admin.setOwner(share, node.myself);
      if (index > 0) this.meet(node, nodes[this.random.below(index)]);
    }
    this.runUntil(() => nodes.every((node) => node.topology.peers.length === nodes.length - 1));
    for (const [index, node] of nodes.entries()) {
      if (index >= primaries) node.membership.admin.replicate(node.view(nodes[index % primaries]));
    }
    this.settle();
  }

  get running() {
    return this.nodes.filter((node) => node.isRunning);
  }

  addNode(directives = {}) {
    this.nodes.push(new SimulatedNode(this, `node-${this.nodes.length}`, { ...this.directives, ...directives }));
    return this.nodes.at(-1);
  }

  meet(node, other) {
    node.membership.admin.meet(other.ip, CLIENT_PORT, BUS_PORT);
  }

  /** Cuts these nodes off from the rest. With none, it heals the network. */
  partition(side = []) {
    this.connects = (from, to) => side.includes(from) === side.includes(to);
  }

  chance(share) {
    return this.random.fraction() < share;
  }

  pick(items) {
    return items[this.random.below(items.length)];
  }

  latency() {
    return 1 + this.random.below(this.mostDelayMs);
  }

  at(time, act) {
    if (this.#events.has(time)) this.#events.get(time).push(act);
    else this.#events.set(time, [act]);
  }

  run(ms) {
    for (const end = this.now + ms; this.now < end; this.now++) {
      for (const act of this.#events.get(this.now) ?? []) act();
      this.#events.delete(this.now);
    }
  }

  /** Returns how long it took. */
  runUntil(isDone, limitMs = 60 * NODE_TIMEOUT) {
    const start = this.now;
    while (!isDone()) {
      if (this.now - start > limitMs) throw new Error(`Not reached: ${isDone}\n${this.describe()}`);
      this.run(TICK_MS);
    }
    return this.now - start;
  }

  settle() {
    return this.runUntil(() => this.hasConverged);
  }

  /** Every running node is up, knows the others as they are, and has a primary with slots unless it is a primary. */
  get hasConverged() {
    const { running } = this;
    const primaryEpochs = running.filter(({ myself }) => myself.isPrimary).map(({ myself }) => myself.configEpoch);
    const knows = (node, { id, myself }) => {
      const seen = node.topology.find(id);
      return (
        seen?.health === 'ok' &&
        seen.role === myself.role &&
        seen.primary?.id === myself.primary?.id &&
        seen.shardId === myself.shardId &&
        seen.shardPrimary.configEpoch === myself.shardPrimary.configEpoch &&
        seen.slots.bits.equals(myself.slots.bits)
      );
    };
    const follows = (node) =>
      node.myself.isPrimary
        ? node.followedIp === undefined
        : node.myself.primary?.isVoter && node.followedIp === node.myself.primary.ip && node.syncedAt > 0;
    return (
      new Set(primaryEpochs).size === primaryEpochs.length &&
      running.every(
        (node) => node.membership.health.isUp && follows(node) && running.every((other) => knows(node, other)),
      )
    );
  }

  describe() {
    return [...this.logged.slice(-40), ...this.nodes.map(({ ip, disk }) => `${ip}:\n${disk}`)].join('\n');
  }
}
