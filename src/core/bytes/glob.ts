import type { Bytes } from './bytes.ts';

const STAR = 0x2a;
const DASH = 0x2d;
const QUESTION_MARK = 0x3f;
const CLASS_OPEN = 0x5b;
const ESCAPE = 0x5c;
const CLASS_CLOSE = 0x5d;
const CARET = 0x5e;

const MISMATCH = -1;
/** In Redis a pattern with more runs of stars than this, a final run aside, matches nothing. */
const STAR_RUN_LIMIT = 1000;

/**
 * Matches `*`, `?`, `[a-z]`, `[^a-z]` and `\x` as Redis does, in at most pattern length times subject length steps.
 *
 * The empty subject matches the empty pattern only, not even `*`. KEYS and SCAN list the empty key because they do not
 * match at all when the pattern is a single star.
 */
export function matchesGlob(pattern: Bytes, subject: Bytes, ignoreCase: boolean = false): boolean {
  if (subject.length === 0) return pattern.length === 0;
  const { buffer, end } = subject;
  let patternAt = pattern.start;
  let subjectAt = subject.start;
  // All but a star takes exactly one byte, so only the latest star ever needs to take more.
  let afterStar = 0;
  let starTakesUpTo = 0;
  let starRuns = 0;
  while (subjectAt < end) {
    if (patternAt < pattern.end && pattern.buffer[patternAt] === STAR) {
      patternAt = skipStars(pattern, patternAt);
      if (patternAt === pattern.end) return true;
      if (++starRuns > STAR_RUN_LIMIT) return false;
      afterStar = patternAt;
      starTakesUpTo = subjectAt;
    }
    patternAt = matchByte(pattern, patternAt, buffer[subjectAt++], ignoreCase);
    if (patternAt === MISMATCH) {
      if (starRuns === 0) return false;
      patternAt = afterStar;
      subjectAt = ++starTakesUpTo;
    }
  }
  return skipStars(pattern, patternAt) === pattern.end;
}

function skipStars({ buffer, end }: Bytes, from: number): number {
  let at = from;
  while (at < end && buffer[at] === STAR) at++;
  return at;
}

/** Returns the offset after the pattern's element at `at`, if that element accepts the byte. */
function matchByte(pattern: Bytes, at: number, byte: number, ignoreCase: boolean): number {
  const { buffer, end } = pattern;
  if (at === end) return MISMATCH;
  const symbol = buffer[at];
  if (symbol === QUESTION_MARK) return at + 1;
  if (symbol === CLASS_OPEN) return matchClass(pattern, at + 1, byte, ignoreCase);
  const literalAt = symbol === ESCAPE && at + 1 < end ? at + 1 : at;
  return isSame(buffer[literalAt], byte, ignoreCase) ? literalAt + 1 : MISMATCH;
}

/** A class that is never closed runs to the end of the pattern. */
function matchClass({ buffer, end }: Bytes, from: number, byte: number, ignoreCase: boolean): number {
  const negated = from < end && buffer[from] === CARET;
  let at = negated ? from + 1 : from;
  let listed = false;
  while (at < end && buffer[at] !== CLASS_CLOSE) {
    if (buffer[at] === ESCAPE && at + 1 < end) {
      // An escaped member keeps its case in Redis.
      listed ||= buffer[at + 1] === byte;
      at += 2;
    } else if (at + 2 < end && buffer[at + 1] === DASH) {
      listed ||= isInRange(signed(buffer[at]), signed(buffer[at + 2]), signed(byte), ignoreCase);
      at += 3;
    } else {
      listed ||= isSame(buffer[at], byte, ignoreCase);
      at += 1;
    }
  }
  return listed === negated ? MISMATCH : Math.min(at + 1, end);
}

/** The ends are put in order before their case is dropped, so `[Z-a]` is empty when case is ignored. */
function isInRange(oneEnd: number, otherEnd: number, char: number, ignoreCase: boolean): boolean {
  const low = Math.min(oneEnd, otherEnd);
  const high = Math.max(oneEnd, otherEnd);
  if (!ignoreCase) return low <= char && char <= high;
  return lowered(low) <= lowered(char) && lowered(char) <= lowered(high);
}

function isSame(left: number, right: number, ignoreCase: boolean): boolean {
  return left === right || (ignoreCase && lowered(left) === lowered(right));
}

/** Redis on x86-64 compares signed chars, which puts bytes over 0x7f first. */
function signed(byte: number): number {
  return (byte << 24) >> 24;
}

/** As glibc's `tolower`, which also makes a negative char unsigned again, except for -1 (its EOF). */
function lowered(char: number): number {
  if (char < -1) return char + 0x100;
  return char >= 0x41 && char <= 0x5a ? char + 0x20 : char;
}
