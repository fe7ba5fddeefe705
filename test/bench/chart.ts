import type { Report } from './report.ts';

const COLOURS = ['#b3412e', '#4a6fa5', '#5a8f5a'];
const LABELS = 170;
const PIXELS_PER_RATIO = 220;
const BAR = 9;
const GAP = 7;
const TOP = 56;

/** An SVG of the throughput ratios: a row for each workload, and in it a bar for each peer. */
export function drawChart(reports: readonly Report[]): string {
  const columns = reports.map(({ results }) => results.filter(({ kind }) => kind === 'throughput'));
  const rowHeight = BAR * reports.length + GAP;
  const widest = Math.max(1, ...columns.flat().map(({ ratio }) => ratio));
  const width = Math.ceil(LABELS + widest * PIXELS_PER_RATIO + 60);
  const height = TOP + columns[0].length * rowHeight + GAP;
  const even = LABELS + PIXELS_PER_RATIO;
  const parts = columns.flatMap((results, peer) => [
    `<rect x="${LABELS + peer * 130}" y="27" width="${BAR}" height="${BAR}" fill="${COLOURS[peer % COLOURS.length]}"/>`,
    text(LABELS + peer * 130 + BAR + 4, 36, nameOf(reports[peer].peer)),
    ...results.flatMap(({ name, ratio }, row) => {
      const y = TOP + row * rowHeight + peer * BAR;
      const length = Math.round(ratio * PIXELS_PER_RATIO);
      return [
        ...(peer === 0 ? [text(LABELS - 8, y + rowHeight / 2, name, ' text-anchor="end"')] : []),
        `<rect x="${LABELS}" y="${y}" width="${length}" height="${BAR - 1}" fill="${COLOURS[peer % COLOURS.length]}"/>`,
        text(Math.max(LABELS + length, even) + 4, y + BAR - 1, ratio.toFixed(2), ' font-size="9"'),
      ];
    }),
  ]);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" font-family="sans-serif" font-size="12">`,
    "<title>kvforge's operations per second over those of each peer</title>",
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    text(LABELS, 17, "kvforge's operations per second over those of"),
    ...parts,
    `<path d="M${even} ${TOP - 4}V${height}" stroke="#222"/>`,
    text(even, TOP - 7, 'equal', ' text-anchor="middle" font-size="9"'),
    '</svg>\n',
  ].join('\n');
}

/** From what a server prints for `--version`. */
function nameOf(version: string): string {
  return version.replace(/ server v=(\S+).*/s, ' $1');
}

function text(x: number, y: number, content: string, attributes = ''): string {
  return `<text x="${x}" y="${y}"${attributes}>${content.replace(/[<&]/g, (mark) => `&#${mark.charCodeAt(0)};`)}</text>`;
}
