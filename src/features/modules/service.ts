import { Hook } from '../../core/events/hook.ts';
import type { ModuleFacts } from '../../core/server/info/report.ts';
import { clientInfo } from './clients.ts';
import * as eventObservers from './events/observers.ts'; // Loaded on first use.
import { ServerEventQueue } from './events/queue.ts';
import type { LoadedModule, ModuleLoadRequest } from './loading/loaded-module.ts';
import * as registry from './modules.ts'; // Loaded on first use.
import type { ModuleParts } from './parts.ts';

/**
 * One server's modules, and the events that modules and an embedding program can listen to. The code that hosts modules
 * is loaded with the first module, and the code that observes commands and keys with the first module or listener.
 */
export class ModuleService {
  readonly events: ServerEventQueue;
  /** An embedding program adds its modules here before the start. They are loaded after those of `loadmodule`. */
  readonly fromProgram: ModuleLoadRequest[] = [];
  /** Emitted with the path of each module file, before the file's code runs. */
  readonly loadingFile: Hook<[path: string]> = new Hook();
  private readonly parts: ModuleParts;
  private observers: eventObservers.EventObservers | undefined = undefined;
  private modules: registry.ModuleRegistry | undefined = undefined;

  constructor(parts: ModuleParts) {
    const { engine, log, afterIo } = parts;
    const events = new ServerEventQueue(engine, log, afterIo);
    this.parts = parts;
    this.events = events;
    events.listenersChanged.add(() => this.loadObservers().updateObserving());
    engine.clients.connectionChanged.add((client, isConnected) => {
      const name = isConnected ? 'clientConnected' : 'clientDisconnected';
      if (events.hasListener(name)) events.emit(name, clientInfo(client));
    });
  }

  /** The loaded modules, in the order of loading. */
  get all(): LoadedModule[] {
    return this.modules?.all ?? [];
  }

  list(): ModuleFacts[] {
    return this.all.map(({ facts }) => facts);
  }

  /** Loads a module completely, or throws `ModuleLoadError` and leaves nothing of it. */
  load(request: ModuleLoadRequest): void {
    this.loadRegistry().load(request);
  }

  /** Returns the reason if the module cannot be unloaded. */
  unload(name: string): string | undefined {
    return this.loadRegistry().unload(name);
  }

  unloadAll(): void {
    this.modules?.unloadAll();
  }

  private loadObservers(): eventObservers.EventObservers {
    this.observers ??= new eventObservers.EventObservers(this.parts.engine, this.events);
    return this.observers;
  }

  private loadRegistry(): registry.ModuleRegistry {
    this.modules ??= new registry.ModuleRegistry(
      this.parts,
      this.events,
      this.loadObservers().results,
      this.loadingFile,
    );
    return this.modules;
  }
}
