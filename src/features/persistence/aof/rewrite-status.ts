import type { ReportFields } from '../../../core/server/info/report.ts';
import type { BackgroundJobs } from '../snapshot/jobs.ts';

/** How the AOF rewrites have gone. It is kept apart from the rewriter, because INFO shows it on every server. */
export class AofRewriteStatus {
  startedCount = 0;
  hasFailed = false;
  consecutiveFailures = 0;
  lastSeconds = -1;

  /** For CONFIG RESETSTAT. */
  resetCounters(): void {
    this.startedCount = 0;
    this.consecutiveFailures = 0;
  }

  fields(jobs: BackgroundJobs): ReportFields {
    return {
      aof_rewrite_in_progress: Number(jobs.isRunning('aof')),
      aof_rewrite_scheduled: Number(jobs.isScheduled('aof')),
      aof_last_rewrite_time_sec: this.lastSeconds,
      aof_current_rewrite_time_sec: jobs.secondsRunning('aof'),
      aof_last_bgrewrite_status: this.hasFailed ? 'err' : 'ok',
      aof_rewrites: this.startedCount,
      aof_rewrites_consecutive_failures: this.consecutiveFailures,
    };
  }
}
