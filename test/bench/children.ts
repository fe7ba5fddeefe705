import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';

const OUTPUT_LIMIT = 16_384;

/** A process that the benchmark started. */
export class Child {
  readonly process: ChildProcessWithoutNullStreams;
  /** Resolves with undefined after exit code 0, and otherwise with what went wrong. */
  readonly ended: Promise<string | undefined>;
  /** The latest of what it wrote to stdout and stderr. */
  output: string = '';
  isRunning: boolean = true;

  constructor([program, ...args]: readonly string[]) {
    this.process = spawn(program, args);
    for (const stream of [this.process.stdout, this.process.stderr]) {
      stream.setEncoding('utf8').on('data', (text: string) => {
        this.output = (this.output + text).slice(-OUTPUT_LIMIT);
      });
    }
    this.ended = new Promise<string | undefined>((resolve) => {
      this.process.on('error', (error) => resolve(`cannot run ${program}: ${error.message}`));
      this.process.on('close', (code, signal) => {
        resolve(
          code === 0 ? undefined : `${program} ended with ${signal ?? `code ${code}`}:\n${withoutRepeats(this.output)}`,
        );
      });
    }).finally(() => {
      this.isRunning = false;
    });
  }

  /** Waits for the end and returns the output. Throws unless the exit code is 0. */
  async result(): Promise<string> {
    const failure = await this.ended;
    if (failure) throw new Error(failure);
    return this.output;
  }

  /** No child holds anything worth a clean stop, and a stuck one would ignore the request. */
  kill(): void {
    if (this.process.pid !== undefined) this.process.kill('SIGKILL');
  }
}

/** Starts processes and remembers them, so that none outlives the benchmark. */
export class Children {
  private readonly running: Set<Child> = new Set();

  start(command: readonly string[]): Child {
    const child = new Child(command);
    this.running.add(child);
    child.ended.then(() => this.running.delete(child));
    return child;
  }

  killAll(): void {
    for (const child of this.running) child.kill();
  }
}

/** A failing load prints the same error once for each request. */
function withoutRepeats(output: string): string {
  return [...new Set(output.trim().split('\n'))].join('\n');
}
