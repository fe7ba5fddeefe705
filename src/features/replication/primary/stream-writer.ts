import { type Argv, Bytes } from '../../../core/bytes/bytes.ts';
import { CommandFlag } from '../../../core/engine/commands/command-info.ts';
import {
  type Effects,
  type PropagatedCommand,
  type PropagationAuthor,
  PropagationTarget,
} from '../../../core/engine/keyspace/effects.ts';
import type { Requests } from '../../../core/engine/keyspace/request-list.ts';
import type { Backlog } from '../backlog.ts';
import type { ReplicationHistory } from '../history.ts';

const MULTI: Argv = [Bytes.from('MULTI')];
const EXEC: Argv = [Bytes.from('EXEC')];
const SELECT = Bytes.from('SELECT');

/** Appends a primary's writes to the replication stream. It is active only while the primary has a backlog. */
export class ReplicationStreamWriter {
  private readonly effects: Effects;
  private readonly history: ReplicationHistory;
  private readonly onAppended: () => void;
  private removeSink: (() => void) | undefined = undefined;
  private mustSelect = true;

  constructor(effects: Effects, history: ReplicationHistory, onAppended: () => void) {
    this.effects = effects;
    this.history = history;
    this.onAppended = onAppended;
  }

  get isActive(): boolean {
    return this.removeSink !== undefined;
  }

  start(): void {
    const backlog = this.history.openBacklog();
    this.stop();
    this.selectAgain();
    this.removeSink = this.effects.addSink((unit, author) => this.take(backlog, unit, author));
  }

  stop(): void {
    this.removeSink?.();
    this.removeSink = undefined;
  }

  /** Puts a SELECT before the next command, for a replica that joins the stream at this point. */
  selectAgain(): void {
    this.mustSelect = true;
  }

  /** Appends a command that changes no data, such as PING. */
  send(argv: Argv): void {
    if (!this.isActive) return;
    this.history.backlog?.appendCommand(argv);
    this.onAppended();
  }

  private take(backlog: Backlog, unit: Requests<PropagatedCommand>, author: PropagationAuthor | undefined): void {
    const commands = unit.some((command) => !isForReplicas(command)) ? unit.filter(isForReplicas) : unit;
    if (commands.length === 0) return;
    // The keys that SCAN has expired may be in different cluster slots, which a transaction must not mix.
    const isTransaction = commands.length > 1 && !author?.lastCommand?.has(CommandFlag.TouchesArbitraryKeys);
    if (isTransaction) backlog.appendCommand(MULTI);
    for (const { db, argv } of commands) {
      if (db !== undefined && (this.mustSelect || db !== this.history.db)) this.select(backlog, db);
      backlog.appendCommand(argv);
    }
    if (isTransaction) backlog.appendCommand(EXEC);
    if (author !== undefined) author.writtenOffset = backlog.end;
    this.onAppended();
  }

  private select(backlog: Backlog, db: number): void {
    backlog.appendCommand([SELECT, Bytes.from(String(db))]);
    this.history.db = db;
    this.mustSelect = false;
  }
}

function isForReplicas({ target }: PropagatedCommand): boolean {
  return (target & PropagationTarget.Replicas) !== 0;
}
