import type { Argv } from '../../bytes/bytes.ts';
import type { Settings } from '../../config/settings.ts';
import type { HeapGuard } from '../../store/heap/heap-guard.ts';
import type { Client } from '../clients/client.ts';
import type { Command } from '../commands/command.ts';
import { CommandFlag } from '../commands/command-info.ts';
import type { Gates } from '../execution/gates.ts';
import type { Time } from '../time.ts';
import { Histogram } from './histogram.ts';
import { LatencyMonitor } from './latency-monitor.ts';
import { Monitors } from './monitors.ts';
import { SlowLog } from './slow-log.ts';

/** What an operator can see of the commands that run. */
export class Diagnostics {
  readonly slowLog: SlowLog;
  readonly latency: LatencyMonitor;
  readonly monitors: Monitors;
  private readonly settings: Readonly<Settings>;

  constructor(settings: Readonly<Settings>, time: Time, gates: Gates, heap: HeapGuard) {
    this.settings = settings;
    this.slowLog = new SlowLog(settings, heap);
    this.latency = new LatencyMonitor(settings, time);
    this.monitors = new Monitors(time, gates, heap);
  }

  /** A command that runs a script is shown before the commands of the script. */
  starting(client: Client, command: Command, argv: Argv): void {
    if (!this.monitors.isInUse || !command.has(CommandFlag.SkipMonitor)) return;
    if (command.info.categories.includes('scripting')) this.monitors.show(client, argv);
  }

  /** Called once for each request after it has run, even if it has blocked. */
  ran(client: Client, command: Command, argv: Argv): void {
    if (this.monitors.isInUse && !command.has(CommandFlag.SkipMonitor | CommandFlag.Admin)) {
      this.monitors.show(client, argv);
    }
  }

  /** Called when the command has its reply. For a script's command, `client` is the one that started the script. */
  ended(client: Client, command: Command, argv: Argv, milliseconds: number): void {
    if (this.settings['latency-tracking']) {
      command.histogram ??= new Histogram();
      command.histogram.add(milliseconds);
    }
    this.latency.note(command.has(CommandFlag.Fast) ? 'fast-command' : 'command', milliseconds);
    if (this.slowLog.isSlow(milliseconds) && !command.has(CommandFlag.SkipSlowlog)) {
      this.slowLog.add(client, argv, milliseconds);
    }
  }
}
