// What several subcommands take.

import { InvalidArgumentError, Option } from 'commander';
import type { Protocol } from '../../core/resp/reply.ts';

export const HIGHEST_PORT = 65_535;

export function jsonOption(): Option {
  return new Option('--json', 'print the report as JSON');
}

export function protocolOption(description: string, byDefault: Protocol): Option {
  return new Option('--resp <2|3>', description).default(byDefault).argParser((text): Protocol => {
    if (text === '2' || text === '3') return text === '2' ? 2 : 3;
    throw new InvalidArgumentError('Allowed choices are 2, 3.');
  });
}

export function integerBetween(least: number, greatest: number, subject = 'It'): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= greatest) return Number(text);
    throw new InvalidArgumentError(`${subject} must be a whole number from ${least} to ${greatest}.`);
  };
}
