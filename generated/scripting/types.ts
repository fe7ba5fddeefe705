// Generated from commands/scripting/ by `make generate`. Do not edit.

import type { Bytes } from '../../src/core/bytes/bytes.ts';
import type { Items } from '../../src/core/bytes/lazy-list.ts';
import type { Bulk, MapReply, Reply, SetReply, Status } from '../../src/core/resp/reply.ts';

/** EVAL, from commands/scripting/eval.json. */
export type EvalArgs = {
  readonly script: Bytes;
  readonly numkeys: number;
  readonly keys: readonly Bytes[];
  readonly args: readonly Bytes[];
};

export type EvalResult = Reply;

/** EVAL_RO, from commands/scripting/eval_ro.json. */
export type EvalRoArgs = {
  readonly script: Bytes;
  readonly numkeys: number;
  readonly keys: readonly Bytes[];
  readonly args: readonly Bytes[];
};

export type EvalRoResult = Reply;

/** EVALSHA, from commands/scripting/evalsha.json. */
export type EvalshaArgs = {
  readonly sha1: Bytes;
  readonly rest: () => EvalshaRest;
};

export type EvalshaRest = {
  readonly numkeys: number;
  readonly keys: readonly Bytes[];
  readonly args: readonly Bytes[];
};

export type EvalshaResult = Reply;

/** EVALSHA_RO, from commands/scripting/evalsha_ro.json. */
export type EvalshaRoArgs = {
  readonly sha1: Bytes;
  readonly rest: () => EvalshaRoRest;
};

export type EvalshaRoRest = {
  readonly numkeys: number;
  readonly keys: readonly Bytes[];
  readonly args: readonly Bytes[];
};

export type EvalshaRoResult = Reply;

/** FCALL, from commands/scripting/fcall.json. */
export type FcallArgs = {
  readonly name: string;
  readonly rest: () => FcallRest;
};

export type FcallRest = {
  readonly numkeys: number;
  readonly keys: readonly Bytes[];
  readonly args: readonly Bytes[];
};

export type FcallResult = Reply;

/** FCALL_RO, from commands/scripting/fcall_ro.json. */
export type FcallRoArgs = {
  readonly name: string;
  readonly rest: () => FcallRoRest;
};

export type FcallRoRest = {
  readonly numkeys: number;
  readonly keys: readonly Bytes[];
  readonly args: readonly Bytes[];
};

export type FcallRoResult = Reply;

/** FUNCTION DELETE, from commands/scripting/function-delete.json. */
export type FunctionDeleteArgs = {
  readonly libraryName: string;
};

export type FunctionDeleteResult = Status<'OK'>;

/** FUNCTION DUMP, from commands/scripting/function-dump.json. */
export type FunctionDumpArgs = Record<string, never>;

export type FunctionDumpResult = Bulk;

/** FUNCTION FLUSH, from commands/scripting/function-flush.json. */
export type FunctionFlushArgs = {
  readonly flushType: ('async' | 'sync') | undefined;
};

export type FunctionFlushResult = Status<'OK'>;

/** FUNCTION KILL, from commands/scripting/function-kill.json. */
export type FunctionKillArgs = Record<string, never>;

export type FunctionKillResult = Status<'OK'>;

/** FUNCTION LIST, from commands/scripting/function-list.json. */
export type FunctionListArgs = {
  readonly pattern: Bytes | undefined;
  readonly withcode: boolean;
};

export type FunctionListResult = Items<{
  readonly library_name: Bulk;
  readonly engine: Bulk;
  readonly functions: Items<{
    readonly name: Bulk;
    readonly description: Bulk | null;
    readonly flags: SetReply<Status>;
  }>;
  readonly library_code?: Bulk;
}>;

/** FUNCTION LOAD, from commands/scripting/function-load.json. */
export type FunctionLoadArgs = {
  readonly replace: boolean;
  readonly unknownOptions: readonly Bytes[];
  readonly functionCode: Bytes;
};

export type FunctionLoadResult = Bulk;

/** FUNCTION RESTORE, from commands/scripting/function-restore.json. */
export type FunctionRestoreArgs = {
  readonly serializedValue: Bytes;
  readonly policy: ('flush' | 'append' | 'replace') | undefined;
};

export type FunctionRestoreResult = Status<'OK'>;

/** FUNCTION STATS, from commands/scripting/function-stats.json. */
export type FunctionStatsArgs = Record<string, never>;

export type FunctionStatsResult = {
  readonly running_script: null | { readonly name: Bulk; readonly command: Items<Bulk>; readonly duration_ms: number };
  readonly engines: MapReply<{ readonly libraries_count: number; readonly functions_count: number }>;
};

/** SCRIPT DEBUG, from commands/scripting/script-debug.json. */
export type ScriptDebugArgs = {
  readonly mode: 'yes' | 'sync' | 'no';
};

export type ScriptDebugResult = Status<'OK'>;

/** SCRIPT EXISTS, from commands/scripting/script-exists.json. */
export type ScriptExistsArgs = {
  readonly digests: readonly Bytes[];
};

export type ScriptExistsResult = Items<1 | 0>;

/** SCRIPT FLUSH, from commands/scripting/script-flush.json. */
export type ScriptFlushArgs = {
  readonly flushType: ('async' | 'sync') | undefined;
};

export type ScriptFlushResult = Status<'OK'>;

/** SCRIPT KILL, from commands/scripting/script-kill.json. */
export type ScriptKillArgs = Record<string, never>;

export type ScriptKillResult = Status<'OK'>;

/** SCRIPT LOAD, from commands/scripting/script-load.json. */
export type ScriptLoadArgs = {
  readonly script: Bytes;
};

export type ScriptLoadResult = Bulk;

export interface ScriptingSignatures {
  eval: { args: EvalArgs; reply: EvalResult };
  eval_ro: { args: EvalRoArgs; reply: EvalRoResult };
  evalsha: { args: EvalshaArgs; reply: EvalshaResult };
  evalsha_ro: { args: EvalshaRoArgs; reply: EvalshaRoResult };
  fcall: { args: FcallArgs; reply: FcallResult };
  fcall_ro: { args: FcallRoArgs; reply: FcallRoResult };
  'function|delete': { args: FunctionDeleteArgs; reply: FunctionDeleteResult };
  'function|dump': { args: FunctionDumpArgs; reply: FunctionDumpResult };
  'function|flush': { args: FunctionFlushArgs; reply: FunctionFlushResult };
  'function|kill': { args: FunctionKillArgs; reply: FunctionKillResult };
  'function|list': { args: FunctionListArgs; reply: FunctionListResult };
  'function|load': { args: FunctionLoadArgs; reply: FunctionLoadResult };
  'function|restore': { args: FunctionRestoreArgs; reply: FunctionRestoreResult };
  'function|stats': { args: FunctionStatsArgs; reply: FunctionStatsResult };
  'script|debug': { args: ScriptDebugArgs; reply: ScriptDebugResult };
  'script|exists': { args: ScriptExistsArgs; reply: ScriptExistsResult };
  'script|flush': { args: ScriptFlushArgs; reply: ScriptFlushResult };
  'script|kill': { args: ScriptKillArgs; reply: ScriptKillResult };
  'script|load': { args: ScriptLoadArgs; reply: ScriptLoadResult };
}
