import { CommandFlag } from '../engine/commands/command-info.ts';
import type { Engine } from '../engine/engine.ts';
import type { Gate } from '../engine/execution/gates.ts';
import { Hook } from '../events/hook.ts';
import type { BusyIo } from '../network/busy-io.ts';
import { LOADING } from '../resp/errors.ts';
import type { ServerTimers } from './background/timers.ts';
import type { ReportFields } from './info/report.ts';

const LOADING_GATE: Gate = (_client, command, _argv, _caller, code) => {
  // A module's command that is allowed during loading may also run reads.
  const isAdmittedRead = code?.hasWritten === true && !command.has(CommandFlag.Write | CommandFlag.MayReplicate);
  return command.has(CommandFlag.Loading) || isAdmittedRead ? undefined : LOADING;
};
const ASYNC_LOADING_GATE: Gate = (client, command, argv, caller, code) => {
  if (caller === 'module') return LOADING_GATE(client, command, argv, caller, code);
  return command.has(CommandFlag.NoAsyncLoading) ? LOADING : undefined;
};
const SLICE_MS = 5;

export interface LoadProgress {
  readonly loadedBytes: number;
  readonly totalBytes: number;
  /** Nothing more can be read until more has been received. */
  readonly isStarved?: boolean;
}

/** Loads data, and yields every millisecond or so, where no view into the store is alive. It throws if it fails. */
export type LoadSteps = Generator<LoadProgress, void>;

/** The state in which data is being loaded, and clients may only ask about the server. */
export class Loading {
  readonly changed: Hook<[isActive: boolean]> = new Hook();
  private readonly engine: Engine;
  private readonly timers: ServerTimers;
  private readonly busyIo: BusyIo;
  private progress: LoadProgress | undefined = undefined;
  private startedAt = 0;
  private startTime = 0;
  private isAsync = false;
  private isStopped = false;

  constructor(engine: Engine, timers: ServerTimers, busyIo: BusyIo) {
    this.engine = engine;
    this.timers = timers;
    this.busyIo = busyIo;
  }

  get isActive(): boolean {
    return this.progress !== undefined;
  }

  get fields(): ReportFields {
    if (this.progress === undefined) return { loading: 0, async_loading: 0 };
    const { loadedBytes, totalBytes } = this.progress;
    const seconds = (this.timers.monotonicNow() - this.startedAt) / 1000;
    return {
      loading: Number(!this.isAsync),
      async_loading: Number(this.isAsync),
      loading_start_time: this.startTime,
      loading_total_bytes: totalBytes,
      loading_loaded_bytes: loadedBytes,
      loading_loaded_perc: (totalBytes === 0 ? 0 : (loadedBytes / totalBytes) * 100).toFixed(2),
      loading_eta_seconds:
        loadedBytes === 0 || totalBytes === 0 ? 1 : Math.ceil((seconds * (totalBytes - loadedBytes)) / loadedBytes),
    };
  }

  /** Refuses clients from now on, or with `isAsync` serves them from the old data. Running a load begins by itself. */
  begin(isAsync = false): void {
    if (!this.isActive) this.changed.emit(true);
    this.isAsync = isAsync;
    this.progress = { loadedBytes: 0, totalBytes: 0 };
    this.startedAt = this.timers.monotonicNow();
    this.startTime = Math.floor(this.engine.time.now / 1000);
    this.engine.gates.set('loading', isAsync ? ASYNC_LOADING_GATE : LOADING_GATE);
  }

  /** For a load whose steps someone else runs. */
  note(progress: LoadProgress): void {
    this.progress = progress;
  }

  end(): void {
    if (this.isActive) this.changed.emit(false);
    this.progress = undefined;
    this.engine.gates.set('loading', undefined);
  }

  /** Loads in slices, between which the event loop turns. Resolves to false if `stop` cut it short. */
  async run(steps: LoadSteps): Promise<boolean> {
    this.begin();
    try {
      while (!this.isStopped) {
        if (!this.runSlice(steps)) return true;
        await new Promise<void>((resolve) => this.timers.afterIo(resolve));
      }
      steps.return();
      return false;
    } finally {
      this.end();
    }
  }

  /** Loads within a command. Other clients are answered meanwhile where the platform can, as during a busy script. */
  runNow(steps: LoadSteps): void {
    this.begin();
    try {
      while (this.runSlice(steps)) this.busyIo.poll();
    } finally {
      this.busyIo.end();
      this.end();
    }
  }

  /** For a server that is closing. */
  stop(): void {
    this.isStopped = true;
  }

  private runSlice(steps: LoadSteps): boolean {
    const deadline = this.timers.monotonicNow() + SLICE_MS;
    return this.engine.unit.run(() => {
      do {
        const step = steps.next();
        if (step.done) return false;
        this.progress = step.value;
      } while (this.timers.monotonicNow() < deadline);
      return true;
    });
  }
}
