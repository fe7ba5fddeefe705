// Generated from schemas/traits.schema.json by `make generate`. Do not edit.

/** Policy that a spec declares, so that no code has to test a command's name. */
export interface CommandTraits {
  /** Its part in a transaction. A command with any of these is never queued. */
  readonly transaction?: 'begin' | 'execute' | 'discard' | 'bypass';
  /** A subscriber that speaks RESP2 may send it. */
  readonly whileSubscribed?: true;
  /** The directive that allows a PROTECTED command. */
  readonly enabledBy?: 'enable-debug-command' | 'enable-module-command';
  /** ASKING and CLIENT CACHING apply to the next command. This one does not count as that command. */
  readonly keepsMode?: 'asking' | 'caching';
  /** It counts as a use of its keys even under CLIENT NO-TOUCH. */
  readonly alwaysTouches?: true;
  /** It runs a script, and this is what its first argument is. */
  readonly script?: 'source' | 'digest' | 'function';
  /** A module may call it although it is flagged NOSCRIPT. */
  readonly callableByModules?: true;
  /** Which arguments are channels that ACL rules must allow. */
  readonly channels?: 'first' | 'all' | 'patterns';
  /** required: refused outside cluster mode. moves-keys: served by both nodes while a slot moves. shard-channels: its keys are channels. */
  readonly cluster?: 'required' | 'moves-keys' | 'shard-channels';
  /** The error that it always gets in cluster mode. */
  readonly refusedInCluster?: string;
  /** It is refused with writes while the disk fails, so that monitoring notices. */
  readonly healthCheck?: true;
  /** It selects the database of the commands that follow. */
  readonly selectsDatabase?: true;
  /** Redis propagates an exact trim with a LIMIT that clients may not send. A replay drops it. */
  readonly replayedWithoutLimit?: true;
  /** How it changes the replies on its connection. reset: back to the defaults. protocol: its first argument picks the RESP version. reply-mode: it turns replies on or off. monitor, replication: a stream follows. */
  readonly connection?: 'reset' | 'protocol' | 'reply-mode' | 'monitor' | 'replication';
  /** It subscribes to these or unsubscribes from them, and confirms each with a push that has its own name. */
  readonly subscription?: 'channels' | 'patterns' | 'shard-channels';
  /** A request whose first argument is this token gets no reply. */
  readonly unansweredWith?: string;
  /** The fuzzer may send it although it touches no data. */
  readonly safeToFuzz?: true;
  /** How the fuzzer compares the replies of two servers, where the tips would allow too much or too little. All but exact let readings of the clock differ slightly. */
  readonly comparedAs?: 'exact' | 'milliseconds' | 'seconds' | 'pending-entries' | 'consumers' | 'stream-info';
}
