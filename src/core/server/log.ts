import { Buffer } from '../bytes/buffer.ts';
import { LOG_LEVELS, type Log, type LogLevel } from '../config/log-level.ts';
import type { Settings } from '../config/settings.ts';
import { closing, writeFully } from '../files/whole-files.ts';
import type { Platform } from '../platform/platform.ts';
import { printable } from '../text/printable.ts';

const MARKS: Readonly<Record<LogLevel, string>> = { debug: '.', verbose: '-', notice: '*', warning: '#' };
const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];
const MAX_TEXT_LENGTH = 4096;

/** Writes lines such as `4711:M 05 Mar 2025 09:07:01.042 * Ready`, following the settings as they change. */
export function createLog(
  settings: Readonly<Pick<Settings, 'loglevel' | 'logfile' | 'replicaof'>>,
  { fileSystem, timers, process: { pid } }: Platform,
): Log {
  let lineLeftOpen = false;

  function writeToStandardOutput(line: string): void {
    const bytes = Buffer.from(lineLeftOpen ? `\n${line}` : line);
    for (let written = 0; written < bytes.length; ) {
      written += fileSystem.standardOutput.write(bytes.subarray(written));
      lineLeftOpen = written < bytes.length;
    }
  }

  return (level, text) => {
    const { loglevel, logfile, replicaof } = settings;
    if (loglevel === 'nothing' || LOG_LEVELS.indexOf(level) < LOG_LEVELS.indexOf(loglevel)) return;
    const role = replicaof === undefined ? 'M' : 'S';
    const line = `${pid}:${role} ${timestamp(new Date(timers.unixNow()))} ${MARKS[level]} ${printable(text, MAX_TEXT_LENGTH)}\n`;
    try {
      // The file is opened for each line, so that rotating it needs no signal.
      if (logfile === '') writeToStandardOutput(line);
      else closing(fileSystem.open(logfile, 'append'), (file) => writeFully(file, Buffer.from(line)));
    } catch {
      // A closed pipe or a full disk costs the line, not the server, and there is nowhere left to report it.
    }
  };
}

function timestamp(time: Date): string {
  const pad = (value: number, width: number = 2): string => String(value).padStart(width, '0');
  const day = `${pad(time.getDate())} ${MONTHS[time.getMonth()]} ${time.getFullYear()}`;
  return `${day} ${pad(time.getHours())}:${pad(time.getMinutes())}:${pad(time.getSeconds())}.${pad(time.getMilliseconds(), 3)}`;
}
