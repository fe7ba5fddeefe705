import type { SpecFault } from './types.ts';

/** A fault before it is tied to a file. */
export type SpecFinding = Omit<SpecFault, 'file'>;

export function error(place: string, cause: string): SpecFinding {
  return { severity: 'error', place, cause };
}

export function warning(place: string, cause: string): SpecFinding {
  return { severity: 'warning', place, cause };
}

/** Extends a JSON pointer. */
export function pointer(base: string, ...steps: readonly (string | number)[]): string {
  return base + steps.map((step) => `/${String(step).replaceAll('~', '~0').replaceAll('/', '~1')}`).join('');
}

const MAX_QUOTED_LENGTH = 80;

/** A value from a spec as a message shows it. */
export function quote(value: unknown): string {
  const text = JSON.stringify(value);
  return text.length > MAX_QUOTED_LENGTH ? `${text.slice(0, MAX_QUOTED_LENGTH)}...` : text;
}

/** One line of a report. Control characters are escaped, so that a file cannot forge lines or drive the terminal. */
export function formatFault({ file, place, severity, cause }: SpecFault): string {
  const line = [file, place, severity, cause].filter((part) => part !== '').join(': ');
  return line.replace(/\p{Cc}/gu, (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`);
}

/** Orders by code unit, so that output does not depend on the locale. */
export function compareText(left: string, right: string): number {
  return left < right ? -1 : Number(left > right);
}
