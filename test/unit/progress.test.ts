import { expect, test } from 'vitest';
import { ProgressLine } from '../../src/tools/cli/progress.ts';

function written(isTTY, times) {
  const texts = [];
  let now = 0;
  const line = new ProgressLine({ isTTY, write: (text) => texts.push(text.replace('\r\x1b[K', '<')) }, () => now);
  for (now of times) line.show(`at ${now}`);
  line.clear();
  return texts;
}

test('a long run on a terminal rewrites one line now and then, and clears it', () => {
  expect(written(true, [100, 300, 400, 600])).toEqual(['<at 300', '<at 600', '<']);
});

test('a short run, or one without a terminal, shows nothing', () => {
  expect(written(true, [100])).toEqual([]);
  expect(written(false, [300, 600])).toEqual([]);
});
