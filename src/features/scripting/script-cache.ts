import { Buffer } from '../../core/bytes/buffer.ts';
import { Bytes } from '../../core/bytes/bytes.ts';
import { withWords } from '../../core/bytes/word-buffer.ts';
import type { Statistics } from '../../core/engine/diagnostics/statistics.ts';
import type { Platform } from '../../core/platform/platform.ts';
import { ReplyError } from '../../core/resp/reply.ts';
import type { CompiledScript, ScriptingEngines } from './scripting-engine.ts';
import { sha1 } from './sha1.ts';
import { byteOrderHint, readScriptHeader } from './shebang.ts';

/** How many scripts from EVAL are cached. Scripts from SCRIPT LOAD are never evicted. */
const MAX_EVICTABLE = 500;
export const SHA_LENGTH = 40;
export const NO_SCRIPT: ReplyError = new ReplyError('NOSCRIPT No matching script. Please use EVAL.');

export interface CachedScript {
  readonly sha: string;
  readonly shaBytes: Bytes;
  readonly source: Bytes;
  readonly flags: number;
  readonly compiled: CompiledScript;
}

/** The scripts of EVAL and SCRIPT LOAD, each compiled once. */
export class ScriptCache {
  /** The total size of the cached sources and their SHA1 digests. */
  sourceBytes = 0;
  private readonly engines: ScriptingEngines;
  private readonly platform: Platform;
  private readonly statistics: Statistics;
  private readonly bySha = new Map<string, CachedScript>();
  /** The scripts from EVAL, least recently used first. */
  private readonly evictable = new Set<CachedScript>();
  private lastUsed: CachedScript | undefined = undefined;

  constructor(engines: ScriptingEngines, statistics: Statistics, platform: Platform) {
    this.platform = platform;
    this.engines = engines;
    this.statistics = statistics;
  }

  get size(): number {
    return this.bySha.size;
  }

  all(): IterableIterator<CachedScript> {
    return this.bySha.values();
  }

  /** Takes the digest in any letter case. */
  find(sha: Bytes): CachedScript | undefined {
    if (sha.length !== SHA_LENGTH) return undefined;
    if (this.lastUsed?.shaBytes.equals(sha)) return this.lastUsed;
    const text = sha.toString();
    return this.bySha.get(text) ?? this.bySha.get(text.toLowerCase());
  }

  /** For SCRIPT LOAD: the script stays cached until the next flush. */
  load(source: Bytes): CachedScript {
    const sha = sha1(this.platform, source);
    const script = this.bySha.get(sha) ?? this.add(sha, source);
    this.evictable.delete(script);
    return script;
  }

  /** For EVAL: the script stays cached while it is among the most recently used. */
  loadForEval(source: Bytes): CachedScript {
    // Clients often repeat a script, and comparing the source costs far less than hashing it.
    if (this.lastUsed?.source.equals(source)) return this.lastUsed;
    const sha = sha1(this.platform, source);
    const known = this.bySha.get(sha);
    if (known !== undefined) return known;
    const script = this.add(sha, source);
    this.evictable.add(script);
    if (this.evictable.size > MAX_EVICTABLE) this.evictOldest();
    return script;
  }

  markUsed(script: CachedScript): void {
    if (script === this.lastUsed) return;
    this.lastUsed = script;
    if (this.evictable.delete(script)) this.evictable.add(script);
  }

  flush(): void {
    for (const script of this.all()) this.remove(script);
  }

  private add(sha: string, borrowed: Bytes): CachedScript {
    const source = borrowed.copy();
    const { engine, flags, body } = readScriptHeader(
      source,
      (name) => name === name.toLowerCase() && this.engines.named(name)?.compileScript !== undefined,
    );
    const script = {
      sha,
      shaBytes: Bytes.of(withWords(Buffer.from(sha))),
      source,
      flags,
      compiled: this.compile(engine, body),
    };
    this.bySha.set(sha, script);
    this.sourceBytes += SHA_LENGTH + source.length;
    return script;
  }

  private compile(engine: string, body: Bytes): CompiledScript {
    try {
      const compiled = this.engines.named(engine)?.compileScript?.(body);
      if (compiled === undefined) throw new ReplyError(`ERR Engine '${engine}' not found`);
      return compiled;
    } catch (thrown) {
      throw thrown instanceof ReplyError ? new ReplyError(thrown.text + byteOrderHint(body)) : thrown;
    }
  }

  private evictOldest(): void {
    const [oldest] = this.evictable;
    this.remove(oldest);
    this.statistics.evictedScripts++;
  }

  private remove(script: CachedScript): void {
    if (script === this.lastUsed) this.lastUsed = undefined;
    this.bySha.delete(script.sha);
    this.evictable.delete(script);
    this.sourceBytes -= SHA_LENGTH + script.source.length;
    script.compiled.free();
  }
}
