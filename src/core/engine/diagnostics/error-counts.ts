import { binaryToText } from '../../bytes/bytes.ts';
import type { Log } from '../../config/log-level.ts';
import type { ReplyError } from '../../resp/reply.ts';

/** Scripts can invent any number of error codes, so counting by code stops when there are more than this. */
const MAX_CODES = 128;
const LONGEST_CODE = 30;
const DISABLED = 'ERRORSTATS_DISABLED';

/** How many error replies had each code. */
export class ErrorCounts {
  readonly byCode = new Map<string, number>();
  private readonly log: Log;
  private isDisabled = false;

  constructor(log: Log) {
    this.log = log;
  }

  add({ text }: ReplyError): void {
    if (this.isDisabled) return;
    // A script's error need not start with a code.
    const space = text.indexOf(' ');
    const code = space < 0 || space > LONGEST_CODE ? 'ERR' : text.slice(0, space);
    const count = this.byCode.get(code) ?? 0;
    if (count > 0 || this.byCode.size < MAX_CODES) this.byCode.set(code, count + 1);
    else this.disable();
  }

  private disable(): void {
    this.log(
      'warning',
      `Errorstats stopped adding new errors at ${MAX_CODES} codes. CONFIG RESETSTAT starts it again.`,
    );
    this.log('warning', `Current errors code list: ${binaryToText([...this.byCode.keys()].sort().join(', '))}`);
    this.byCode.clear();
    this.byCode.set(DISABLED, 1);
    this.isDisabled = true;
  }
}
