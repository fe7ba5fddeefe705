import type { Bytes } from '../../core/bytes/bytes.ts';
import type { Clock } from '../../core/engine/time.ts';
import { MissingModule } from '../../core/resp/errors.ts';
import { ReplyError } from '../../core/resp/reply.ts';
import type { HeapGuard } from '../../core/store/heap/heap-guard.ts';
import {
  BAD_NAME,
  type CompiledLibrary,
  type FunctionInfo,
  isValidName,
  type LoadTimeout,
  type ScriptingEngine,
  type ScriptingEngines,
} from './scripting-engine.ts';
import { readLibraryHeader } from './shebang.ts';

const LOAD_TIME_LIMIT_MS = 500;
const FUNCTION_HEAP_BYTES = 1024;

export interface FunctionLibrary {
  readonly name: string;
  readonly engine: ScriptingEngine;
  /** The source, including the shebang. Loading it again gives the same library, so nothing else needs saving. */
  readonly source: Bytes;
  readonly compiled: CompiledLibrary;
}

export interface StoredFunction extends FunctionInfo {
  readonly library: FunctionLibrary;
}

export interface LibraryLoadOptions {
  /** Which existing libraries are removed: none (`append`), those with the same name (`replace`), or all (`flush`). */
  readonly policy: 'append' | 'replace' | 'flush';
  /**
   * Turns off the load timeout. Code from a file or a primary has loaded before, and must not fail because the machine
   * is slow.
   */
  readonly isUntimed?: boolean;
  /** FUNCTION RESTORE has a different text for the "already exists" error. */
  readonly isRestoring?: boolean;
}

/** The libraries of FUNCTION LOAD, and their functions. */
export class FunctionLibraries {
  private readonly engines: ScriptingEngines;
  private readonly clock: Clock;
  private readonly heap: HeapGuard;
  private readonly libraries = new Map<string, FunctionLibrary>();
  /** Keyed by the function's name in lower case. */
  private readonly functions = new Map<string, StoredFunction>();

  constructor(engines: ScriptingEngines, clock: Clock, heap: HeapGuard) {
    this.heap = heap;
    this.engines = engines;
    this.clock = clock;
  }

  get all(): FunctionLibrary[] {
    return [...this.libraries.values()];
  }

  get functionCount(): number {
    return this.functions.size;
  }

  /** Takes the name in any letter case. */
  findFunction(name: string): StoredFunction | undefined {
    return this.functions.get(name.toLowerCase());
  }

  /** Loads all of the sources, or throws and changes nothing. */
  load(sources: readonly Bytes[], options: LibraryLoadOptions): FunctionLibrary[] {
    const added = new Map<string, FunctionLibrary>();
    const isDisplaced = ({ name }: FunctionLibrary): boolean => options.policy === 'flush' || added.has(name);
    try {
      for (const source of sources) {
        const library = this.compile(source.copy(), added, options);
        added.set(library.name, library);
        this.heap.requireToKeep((library.compiled.functions.length + 1) * FUNCTION_HEAP_BYTES);
      }
      this.checkFunctionNames([...added.values()], isDisplaced);
    } catch (thrown) {
      for (const { compiled } of added.values()) compiled.free();
      throw thrown;
    }
    if (options.policy === 'flush') this.flush();
    for (const name of added.keys()) this.delete(name);
    for (const library of added.values()) this.link(library);
    return [...added.values()];
  }

  /** Returns whether there was such a library. */
  delete(name: string): boolean {
    const library = this.libraries.get(name);
    if (library === undefined) return false;
    this.libraries.delete(name);
    for (const { name } of library.compiled.functions) this.functions.delete(name.toLowerCase());
    library.compiled.free();
    return true;
  }

  flush(): void {
    for (const name of this.libraries.keys()) this.delete(name);
  }

  private compile(source: Bytes, added: Map<string, FunctionLibrary>, options: LibraryLoadOptions): FunctionLibrary {
    const { engine: engineName, name, body } = readLibraryHeader(source);
    if (!isValidName(name)) throw new ReplyError(`ERR ${BAD_NAME}`);
    const engine = this.engines.named(engineName);
    if (engine === undefined)
      throw new MissingModule(`ERR Engine '${engineName}' not found`, `the scripting engine '${engineName}'`);
    if (added.has(name) || (options.policy === 'append' && this.libraries.has(name))) {
      const shown = options.isRestoring && !added.has(name) ? name : `'${name}'`;
      throw new ReplyError(`ERR Library ${shown} already exists`);
    }
    const compiled = engine.compileLibrary(body, () => this.startTimeout(options));
    return { name, engine, source, compiled };
  }

  private startTimeout({ isUntimed }: LibraryLoadOptions): LoadTimeout {
    const deadline = isUntimed ? Number.POSITIVE_INFINITY : this.clock.monotonic() + LOAD_TIME_LIMIT_MS;
    return { checkpoint: () => (this.clock.monotonic() > deadline ? 'FUNCTION LOAD timeout' : undefined) };
  }

  private checkFunctionNames(added: FunctionLibrary[], isDisplaced: (library: FunctionLibrary) => boolean): void {
    const taken = new Set<string>();
    for (const { compiled } of added) {
      if (compiled.functions.length === 0) throw new ReplyError('ERR No functions registered');
      for (const { name } of compiled.functions) {
        const holder = this.findFunction(name)?.library;
        if (taken.has(name.toLowerCase()) || (holder !== undefined && !isDisplaced(holder))) {
          throw new ReplyError(`ERR Function ${name} already exists`);
        }
        taken.add(name.toLowerCase());
      }
    }
  }

  private link(library: FunctionLibrary): void {
    this.libraries.set(library.name, library);
    for (const { name, description, flags } of library.compiled.functions) {
      this.functions.set(name.toLowerCase(), { name, description, flags, library });
    }
  }
}
