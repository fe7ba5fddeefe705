import { test } from 'vitest';
import { crashRounds } from '../support/crash-rounds.ts';

test('200 kills lose no confirmed write', { timeout: 1_800_000 }, () => crashRounds(200, 2));
