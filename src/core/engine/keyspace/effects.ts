import { type Argv, Bytes } from '../../bytes/bytes.ts';
import type { Int64 } from '../../numbers/integer.ts';
import { type RequestList, type Requests, withRequest } from './request-list.ts';
import { WordCopier } from './word-copier.ts';

/** Hears what happens to keys. A key's bytes are valid only during the call. */
export interface KeyObserver {
  /** A command is about to change the key, or may be. A running snapshot writes the old value now. */
  beforeChange?(db: number, key: Bytes): void;
  /** The key's value, expiry or existence has changed. `isUnasked` is for expiry and eviction. */
  changed?(db: number, key: Bytes, isUnasked: boolean): void;
  /** Something that keyspace notifications report. `eventClass` is an `EventClass`. */
  event?(db: number, key: Bytes, eventClass: number, name: string): void;
  /** A flush or a swap is about to replace all keys. `isAffected` says whether a key exists before or after it. */
  beforeReplacing?(db: number, isAffected: (key: Bytes) => boolean): void;
  /** A database has been flushed, even if it was empty. */
  flushed?(): void;
}

/** Who replays a propagated command, as bits. The numbers are those of `redis.set_repl`. */
export const PropagationTarget = { None: 0, Aof: 1, Replicas: 2, All: 3 } as const;
export type PropagationTarget = (typeof PropagationTarget)[keyof typeof PropagationTarget];

export interface PropagatedCommand {
  /** Undefined for a command that belongs to no database. */
  readonly db: number | undefined;
  readonly argv: Argv;
  /** The bits of `PropagationTarget`, at least one. A sink passes over the commands that are not for it. */
  readonly target: number;
}

/** The client whose request started a unit of work. */
export interface PropagationAuthor {
  readonly lastCommand: { has(flag: number): boolean } | undefined;
  lastUnit: number;
  writtenOffset: number;
}

/**
 * Receives the writes of one command, transaction or script, which must be replayed atomically. Their bytes are valid
 * only during the call.
 */
export type PropagationSink = (unit: Requests<PropagatedCommand>, author: PropagationAuthor | undefined) => void;

export type CommandWord = Bytes | string | Int64;

/**
 * Tells the rest of the server what commands have done. Observers hear about keys, and sinks (the AOF and replication)
 * receive commands to replay. Both are added only while they have work to do, so an unused feature costs a write
 * nothing.
 */
export class Effects {
  /** How many changes commands have made. */
  dirty = 0;
  /** Whether the running command has said what to propagate in place of its request. */
  isRewritten = false;
  /** A script narrows this for its commands. */
  allowedTarget: PropagationTarget = PropagationTarget.All;
  /** While either of these is set, expired keys and fields are hidden from commands but not removed. */
  pausesRemovals = false;
  leavesRemovalsToPrimary = false;
  /** The number of the unit under way, or of the next. Only units that a sink gets are counted. */
  unitNumber = 1;
  /** The client that started the current unit of work. */
  author: PropagationAuthor | undefined = undefined;
  private readonly copier = new WordCopier();
  private observers: readonly KeyObserver[] = [];
  private sinks: readonly PropagationSink[] = [];
  private unit: RequestList<PropagatedCommand> = [];

  get allowsRemovals(): boolean {
    return !this.pausesRemovals && !this.leavesRemovalsToPrimary;
  }

  get hasSinks(): boolean {
    return this.sinks.length > 0;
  }

  /** Whether there are writes that the sinks have yet to get. */
  get isUnitOpen(): boolean {
    return this.unit.length > 0;
  }

  /** Adds or removes an observer. It is safe to call with no change, and from within an observer. */
  setObserving(observer: KeyObserver, isObserving: boolean): void {
    if (this.observers.includes(observer) === isObserving) return;
    this.observers = isObserving ? [...this.observers, observer] : this.observers.filter((other) => other !== observer);
  }

  /** Returns a function that removes the sink. */
  addSink(sink: PropagationSink): () => void {
    this.sinks = [...this.sinks, sink];
    return () => {
      this.sinks = this.sinks.filter((other) => other !== sink);
    };
  }

  beforeChange(db: number, key: Bytes): void {
    if (this.observers.length === 0) return;
    for (const observer of this.observers) observer.beforeChange?.(db, key);
  }

  changed(db: number, key: Bytes, isUnasked = false): void {
    if (this.observers.length === 0) return;
    for (const observer of this.observers) observer.changed?.(db, key, isUnasked);
  }

  event(db: number, key: Bytes, eventClass: number, name: string): void {
    if (this.observers.length === 0) return;
    for (const observer of this.observers) observer.event?.(db, key, eventClass, name);
  }

  beforeReplacing(db: number, isAffected: (key: Bytes) => boolean): void {
    for (const observer of this.observers) observer.beforeReplacing?.(db, isAffected);
  }

  flushed(): void {
    for (const observer of this.observers) observer.flushed?.();
  }

  /** Adds a command to the unit under way. */
  propagate(
    db: number | undefined,
    words: readonly CommandWord[],
    wanted: PropagationTarget = PropagationTarget.All,
  ): void {
    const target = wanted & this.allowedTarget;
    if (this.hasSinks && target !== PropagationTarget.None) this.add({ db, argv: this.copyOf(words), target });
  }

  /** Like `propagate`, but does not copy the words. They must stay unchanged until the unit ends. */
  propagateLasting(db: number, argv: Argv): void {
    const target = this.allowedTarget;
    if (this.hasSinks && target !== PropagationTarget.None) this.add({ db, argv, target });
  }

  /** Propagates an expiry or an eviction. A script's `redis.set_repl` does not suppress it. */
  propagateRemoval(db: number, words: readonly CommandWord[]): void {
    if (this.hasSinks) this.add({ db, argv: this.copyOf(words), target: PropagationTarget.All });
  }

  /** Keeps writes from the sinks until the returned function is called. No sink may come or go meanwhile. */
  suspendPropagating(): () => void {
    const { sinks } = this;
    this.sinks = [];
    return () => {
      this.sinks = sinks;
    };
  }

  /** Drops the unit under way and all later ones, for a server that stops in the middle of one. */
  stopPropagating(): void {
    this.sinks = [];
    this.unit = [];
  }

  /** Records which client started the current unit of work. */
  sign(author: PropagationAuthor): void {
    this.author = author;
    author.lastUnit = this.unitNumber;
  }

  /** Ends the unit under way. */
  commit(): void {
    const { unit, author } = this;
    if (unit.length === 0) return;
    this.unit = [];
    this.author = undefined;
    this.unitNumber++;
    for (const sink of this.sinks) sink(unit, author);
  }

  private add(command: PropagatedCommand): void {
    this.unit = withRequest(this.unit, command, hasSameDestination);
  }

  private copyOf(words: readonly CommandWord[]): Argv {
    return words.map((word) => this.copier.copy(word));
  }
}

export function toOwnedBytes(word: CommandWord): Bytes {
  return word instanceof Bytes ? word.copy() : Bytes.from(String(word));
}

function hasSameDestination(left: PropagatedCommand, right: PropagatedCommand): boolean {
  return left.db === right.db && left.target === right.target;
}
