import type { Argv } from '../../bytes/bytes.ts';
import { BytesList } from '../../bytes/bytes-list.ts';
import type { Settings } from '../../config/settings.ts';
import { Encoded, NO_REPLY, type Protocol, type Push, type Reply } from '../../resp/reply.ts';
import type { Random } from '../../store/random.ts';
import type { CommandSummary } from '../commands/command-info.ts';
import type { Database } from '../keyspace/database.ts';
import type { Time } from '../time.ts';
import { ClientModes } from './client-modes.ts';
import { type Identity, SUPERUSER } from './identity.ts';
import type { ClientLink } from './link.ts';

export interface ClientParts {
  readonly settings: Readonly<Settings>;
  readonly time: Time;
  readonly random: Random;
}

/** The state of one connection, or of a caller inside the server such as a script. */
export class Client {
  readonly id: number;
  link: ClientLink;
  readonly settings: Readonly<Settings>;
  readonly random: Random;
  readonly createdAt: number;
  db: Database;
  protocol: Protocol;
  user: Identity = SUPERUSER;
  /** A change of passwords does not log a client out. */
  isAuthenticated = true;
  name = '';
  libraryName = '';
  libraryVersion = '';
  lastCommand: CommandSummary | undefined = undefined;
  /** The request being served, while there is one. */
  request: Argv | undefined = undefined;
  /** False inside a transaction or a script. */
  mayBlock = true;
  /** Whether this is the client of a script or a module. Its results must be the same on every server. */
  isScript = false;
  /** Whether it replays the AOF. Those commands have run before, so no limit refuses them and no statistic counts them. */
  isReplaying = false;
  /** The `Effects.unitNumber` of its latest write. WAITAOF waits for that unit. */
  lastUnit = 0;
  /** Where its latest write ends in the stream to replicas. */
  writtenOffset = 0;
  /** What the peer is to this server, if it is no ordinary client. */
  role: 'primary' | 'replica' | undefined = undefined;
  /** The last request has no reply yet, and later ones are held back. */
  isWaiting = false;
  /** How long a blocked request has run so far. It is counted when the request is answered. */
  uncountedMilliseconds = 0;
  /** Between MULTI and EXEC. */
  isInTransaction = false;
  isSubscribed = false;
  isMonitor = false;
  modes: ClientModes | undefined = undefined;
  /** The memory that the engine's parts hold for it: subscriptions, watched keys, queued requests and the like. */
  stateBytes = 0;
  private readonly time: Time;
  private heldPushes: BytesList | undefined = undefined;

  constructor(id: number, link: ClientLink, db: Database, { settings, time, random }: ClientParts) {
    this.id = id;
    this.link = link;
    this.db = db;
    this.settings = settings;
    this.time = time;
    this.random = random;
    this.createdAt = time.now;
    this.protocol = this.defaultProtocol;
  }

  get client(): Client {
    return this;
  }

  get now(): number {
    return this.time.now;
  }

  get ageInSeconds(): number {
    return Math.floor(this.now / 1000) - Math.floor(this.createdAt / 1000);
  }

  /** As CLIENT LIST and the output limits name it. */
  get type(): 'normal' | 'pubsub' | 'replica' | 'master' {
    if (this.role !== undefined) return this.role === 'primary' ? 'master' : 'replica';
    return this.isSubscribed ? 'pubsub' : 'normal';
  }

  /** RESP2 cannot tell a reply from a message, so a subscriber that speaks it is limited to a few commands. */
  get speaksOnlyPubSub(): boolean {
    return this.isSubscribed && this.protocol === 2;
  }

  get defaultProtocol(): Protocol {
    return this.settings['client-default-resp'] === 3 ? 3 : 2;
  }

  ownModes(): ClientModes {
    this.modes ??= new ClientModes();
    return this.modes;
  }

  /** Sends a message that is no reply. If the client's own command has caused it, it is sent after that command's reply. */
  push(message: Push | Encoded): void {
    if (this.request === undefined) {
      this.link.send(message, this.protocol);
    } else {
      this.heldPushes ??= new BytesList();
      this.heldPushes.pushLoose(this.link.keep(message, this.protocol).bytes);
    }
  }

  /** Sends the reply to the current request, and then the messages that waited for it. */
  answer(reply: Reply): void {
    const { heldPushes, modes } = this;
    this.request = undefined;
    if (modes === undefined) {
      this.link.send(reply, this.protocol);
    } else {
      this.link.send(modes.silences(reply) ? NO_REPLY : reply, this.protocol);
      if (!this.isWaiting) modes.endRequest(this.lastCommand, this.isInTransaction);
    }
    if (heldPushes === undefined) return;
    this.heldPushes = undefined;
    for (const message of heldPushes) this.link.send(new Encoded(message), this.protocol);
  }
}
