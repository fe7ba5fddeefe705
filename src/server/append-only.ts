import type { Config } from '../config/config.ts';
import type { Report } from '../engine/report.ts';
import type { Memory } from '../memory/memory.ts';
import { AppendOnly } from '../persistence/aof/append-only.ts';
import type { Persistence } from '../persistence/persistence.ts';
import type { Heartbeat } from './heartbeat.ts';

export interface AppendOnlyParts {
  readonly persistence: Persistence;
  readonly config: Config;
  readonly heartbeat: Heartbeat;
  readonly memory: Memory;
  readonly report: Report;
}

export function addAppendOnly({ persistence, config, heartbeat, memory, report }: AppendOnlyParts): AppendOnly {
  const appendOnly = new AppendOnly(persistence);
  persistence.appendOnly = appendOnly;
  config.onChange('appendonly', () => appendOnly.followSetting());
  config.onChange('aof-disable-auto-gc', () => appendOnly.files.removeHistory());
  heartbeat.add(() => appendOnly.tick());
  memory.ledger.add('aof.buffer', () => appendOnly.bufferedBytes);
  report.add('Persistence', () => appendOnly.fields);
  persistence.parts.engine.resets.add('volatile', () => {
    appendOnly.journal.flushDelayMs = 0;
  });
  return appendOnly;
}
