import type { Argv } from '../bytes/bytes.ts';
import { ProtocolError, RequestDecoder, TooManyArguments } from './request-decoder.ts';

const LOOK_AHEAD = 32;
const NONE: readonly Argv[] = [];

/** A decoder that can show the requests to come before it hands them out. */
export class RequestQueue extends RequestDecoder {
  private ahead: readonly Argv[] = NONE;
  private handedOut = 0;
  /** An error found while looking ahead. It is thrown once the requests before it have been handed out. */
  private fault: ProtocolError | TooManyArguments | undefined = undefined;

  /** Decodes the next few requests and returns them, unless some of the last few are still waiting. */
  lookAhead(): readonly Argv[] {
    if (this.handedOut < this.ahead.length || this.fault !== undefined) return NONE;
    const ahead: Argv[] = [];
    try {
      for (let argv = super.next(); argv !== undefined; argv = super.next()) {
        if (ahead.push(argv) === LOOK_AHEAD) break;
      }
    } catch (thrown) {
      if (!(thrown instanceof ProtocolError || thrown instanceof TooManyArguments)) throw thrown;
      this.fault = thrown;
    }
    this.ahead = ahead;
    this.handedOut = 0;
    return ahead;
  }

  override next(): Argv | undefined {
    if (this.handedOut < this.ahead.length) return this.ahead[this.handedOut++];
    const { fault } = this;
    if (fault === undefined) return super.next();
    if (fault instanceof TooManyArguments) this.fault = undefined;
    throw fault;
  }

  override release(): void {
    const waiting = this.handedOut < this.ahead.length ? this.ahead.slice(this.handedOut) : undefined;
    this.ahead = waiting?.map((argv) => argv.map((word) => word.copy())) ?? NONE;
    this.handedOut = 0;
    super.release();
  }
}
