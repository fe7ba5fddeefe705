import type { Bytes } from '../../core/bytes/bytes.ts';
import type { Log } from '../../core/config/log-level.ts';
import type { Settings } from '../../core/config/settings.ts';
import type { Platform } from '../../core/platform/platform.ts';
import * as lua from './lua/lua-engine.ts'; // Loaded on first use.
import type {
  CompiledLibrary,
  CompiledScript,
  EngineMemory,
  LoadTimeout,
  ScriptingEngine,
} from './scripting-engine.ts';

/**
 * Registers Lua as an engine without loading its code, which happens when the first script or library is compiled.
 * Compiled code calls the real engine directly, so running a script does not pass through here.
 */
export class LazyLuaEngine implements ScriptingEngine {
  readonly name = 'LUA';
  private readonly settings: Readonly<Settings>;
  private readonly log: Log;
  private readonly platform: Platform;
  private engine: lua.LuaEngine | undefined = undefined;

  constructor(settings: Readonly<Settings>, log: Log, platform: Platform) {
    this.platform = platform;
    this.settings = settings;
    this.log = log;
  }

  compileScript(source: Bytes): CompiledScript {
    return this.load().compileScript(source);
  }

  compileLibrary(source: Bytes, startTimeout: () => LoadTimeout): CompiledLibrary {
    return this.load().compileLibrary(source, startTimeout);
  }

  memory(): EngineMemory {
    return this.engine?.memory() ?? { scripts: 0, libraries: 0 };
  }

  reset(): void {
    this.engine?.reset();
  }

  private load(): lua.LuaEngine {
    this.engine ??= new lua.LuaEngine(this.settings, this.log, this.platform);
    return this.engine;
  }
}
