import { accessSync, constants, createReadStream, statSync } from 'node:fs';
import { systemErrorText } from '../../core/text/system-error.ts';
import { ReportBuilder, type ValidationReport } from './report.ts';
import { LogValidator, type ValidatorOptions } from './validator.ts';

const STANDARD_INPUT = '-';
const CHUNK_BYTES = 1024 * 1024;

export interface ValidationProgress {
  readonly records: number;
  readonly readBytes: number;
  /** Undefined where one of the logs is a pipe. */
  readonly totalBytes: number | undefined;
}

export interface FileOptions extends Pick<ValidatorOptions, 'contracts' | 'defaultProtocol' | 'coverage'> {
  readonly onProgress?: (progress: ValidationProgress) => void;
}

/** Checks each log as a session of its own. Throws if one cannot be opened, before it reads any. */
export async function validateFiles(paths: readonly string[], options: FileOptions): Promise<ValidationReport> {
  const { contracts, defaultProtocol, coverage, onProgress } = options;
  const total = paths.reduce((sum, path) => sum + (sizeOf(path) ?? Number.NaN), 0);
  const totalBytes = Number.isNaN(total) ? undefined : total;
  const reportBuilder = new ReportBuilder();
  let readBytes = 0;
  for (const log of paths) {
    const validator = new LogValidator({ log, contracts, defaultProtocol, reportBuilder, coverage });
    const chunks: AsyncIterable<Buffer> =
      log === STANDARD_INPUT ? process.stdin : createReadStream(log, { highWaterMark: CHUNK_BYTES });
    for await (const chunk of chunks) {
      validator.feed(chunk);
      if (validator.isDamaged) break;
      readBytes += chunk.length;
      onProgress?.({ records: reportBuilder.records, readBytes, totalBytes });
    }
    validator.end();
  }
  return reportBuilder.takeReport();
}

function sizeOf(path: string): number | undefined {
  if (path === STANDARD_INPUT) return undefined;
  try {
    accessSync(path, constants.R_OK);
  } catch (error) {
    throw new Error(`cannot read ${path}: ${systemErrorText(error)}`);
  }
  const stats = statSync(path);
  if (stats.isDirectory()) throw new Error(`${path} is a folder; name the logs in it`);
  return stats.isFile() ? stats.size : undefined;
}
