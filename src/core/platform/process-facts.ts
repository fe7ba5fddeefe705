export interface EventLoopUsage {
  /** Undefined where the platform does not count them. */
  readonly iterations: number | undefined;
  readonly busyMs: number;
}

/** The process and the machine, for INFO, the log and the names of temporary files. */
export interface ProcessFacts {
  readonly pid: number;
  /** Other threads share the process ID, so only this one may name a file after the ID alone. */
  readonly isMainThread: boolean;
  readonly executable: string;
  /** Empty on another runtime. */
  readonly nodeVersion: string;
  readonly archBits: 32 | 64;
  readonly multiplexingApi: string;
  /** The system's name, release and machine type. */
  operatingSystem(): string;
  hostname(): string;
  /** Both are in microseconds. */
  cpuUsage(): { readonly system: number; readonly user: number };
  eventLoopUsage(): EventLoopUsage;
  residentBytes(): number;
  systemMemoryBytes(): number;
  /** True only if it is certain that this machine has no such process. */
  hasEnded(pid: number): boolean;
}
