import { readFileSync, writeFileSync } from 'node:fs';
import type { Config } from '../../../core/config/config.ts';
import type { Log } from '../../../core/config/log-level.ts';
import type { Role } from '../../../core/server/role.ts';
import { systemErrorText } from '../../../core/text/system-error.ts';

const SCORE_FILE = '/proc/self/oom_score_adj';
const GREATEST_SCORE = 1000;

/** Tells Linux how readily to kill this process when memory runs out. */
export function followOomScore(config: Config, log: Log, role: Role): void {
  /** The score that the process started with. It is kept while another score is set. */
  let base: number | undefined;

  function adjust(): boolean {
    const { 'oom-score-adj': mode, 'oom-score-adj-values': values } = config.settings;
    if (mode === 'no' && base === undefined) return true;
    try {
      base ??= Number(readFileSync(SCORE_FILE, 'latin1'));
      const score = mode === 'no' ? base : values[role.isReplica ? 1 : 0] + (mode === 'absolute' ? 0 : base);
      writeFileSync(SCORE_FILE, String(Math.max(-GREATEST_SCORE, Math.min(score, GREATEST_SCORE))));
      if (mode === 'no') base = undefined;
      return true;
    } catch (error) {
      log('warning', `Could not set oom_score_adj: ${systemErrorText(error)}`);
      return false;
    }
  }

  const apply = (): void => {
    if (!adjust()) throw new Error('Failed to set current oom_score_adj. Check server logs.');
  };
  config.onChange('oom-score-adj', apply);
  config.onChange('oom-score-adj-values', apply);
  role.changed.add(adjust);
  adjust();
}
