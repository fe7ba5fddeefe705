const INTERVAL_MS = 250;
const CLEAR_LINE = '\r\x1b[K';

interface Terminal {
  readonly isTTY?: boolean;
  write(text: string): unknown;
}

/** One line that is rewritten during a long run. A short run, or one without a terminal, shows nothing. */
export class ProgressLine {
  private readonly terminal: Terminal;
  private readonly now: () => number;
  private dueAt: number;
  private isShown = false;

  constructor(terminal: Terminal = process.stderr, now: () => number = () => performance.now()) {
    this.terminal = terminal;
    this.now = now;
    this.dueAt = now() + INTERVAL_MS;
  }

  show(text: string): void {
    if (!this.terminal.isTTY || this.now() < this.dueAt) return;
    this.dueAt = this.now() + INTERVAL_MS;
    this.isShown = true;
    this.terminal.write(CLEAR_LINE + text);
  }

  clear(): void {
    if (this.isShown) this.terminal.write(CLEAR_LINE);
    this.isShown = false;
  }
}
