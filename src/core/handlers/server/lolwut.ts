import type { Handler } from '../../engine/commands/handler.ts';
import { Verbatim } from '../../resp/reply.ts';
import { REDIS_VERSION } from '../../server/version.ts';

const VERSION_LINE = `Redis ver. ${REDIS_VERSION}\n`;
const DEFAULT_SIZE = { columns: 63, rows: 16 };
const LARGEST_SIZE = { columns: 1000, rows: 200 };

export const lolwut: Handler<'lolwut'> = (_, { version, columns, rows }) => {
  if (version !== 5 && version !== 6) return new Verbatim(VERSION_LINE);
  const drawing = drawSparks(sizeOf('columns', columns?.()), sizeOf('rows', rows?.()));
  return new Verbatim(`${drawing}\nSparks from the forge, by rule 90. ${VERSION_LINE}`);
};

function sizeOf(side: 'columns' | 'rows', wanted: number | undefined): number {
  return wanted === undefined ? DEFAULT_SIZE[side] : Math.min(Math.max(wanted, 1), LARGEST_SIZE[side]);
}

/** One spark falls, and a cell lights up where exactly one of the two beside it was lit in the row above. */
function drawSparks(columns: number, rows: number): string {
  let cells = Array.from({ length: columns }, (_, column) => column === columns >> 1);
  let drawing = '';
  for (let row = 0; row < rows; row++) {
    drawing += `${cells.map((isLit) => (isLit ? '*' : ' ')).join('')}\n`;
    cells = cells.map((_, column, above) => Boolean(above[column - 1]) !== Boolean(above[column + 1]));
  }
  return drawing;
}
