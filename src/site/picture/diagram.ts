import { type Glyph, glyph } from '../glyphs.ts';
import { type Html, html } from '../html.ts';

/** A step, drawn as a tile with its label below. `column` and `row` count cells and need not be whole. */
export interface Tile {
  column: number;
  row: number;
  label: string;
  /** Shown on hover. */
  title: string;
  glyph: Glyph;
  /** A class that colours it. */
  tint: string;
}

export interface Arrow {
  from: Tile;
  to: Tile;
  dashed?: boolean;
}

export interface Diagram {
  tiles: readonly Tile[];
  arrows: readonly Arrow[];
  /** What a screen reader says. */
  summary: string;
  columnWidth: number;
}

const TILE = 40;
const ROW_HEIGHT = 86;
const MARGIN = 24;
const LINE_HEIGHT = 13;
const LETTER_WIDTH = 6;
/** The page's width. A wider picture shrinks a little, and then scrolls. */
const FITS = 1180;
const SMALLEST_SCALE = 0.8;

/** In Latin letters. Korean and emoji take about two. */
const widthOf = (text: string): number => text.length + (text.match(/[\u2e80-\ud7a3]/g)?.length ?? 0);

function shortened(line: string, room: number): string {
  const letters = [...line];
  if (widthOf(line) <= room) return line;
  while (widthOf(letters.join('')) >= room) letters.pop();
  return `${letters.join('').trimEnd()}…`;
}

function twoLines(label: string, room: number): string[] {
  const words = label
    .trim()
    .slice(0, 4 * room)
    .split(/\s+/);
  let first = words.shift() ?? '';
  while (words.length > 0 && widthOf(`${first} ${words[0]}`) <= room) first += ` ${words.shift()}`;
  return [first, words.join(' ')].filter(Boolean).map((line) => shortened(line, room));
}

/** A picture as inline SVG, in a frame that scrolls by keyboard too. */
export function drawDiagram({ tiles, arrows, summary, columnWidth }: Diagram): Html {
  const xOf = ({ column }: Tile): number => Math.round(MARGIN / 2 + (column + 0.5) * columnWidth);
  const yOf = ({ row }: Tile): number => Math.round(MARGIN + TILE / 2 + row * ROW_HEIGHT);
  const width = tiles.reduce((most, tile) => Math.max(most, xOf(tile)), 0) + (columnWidth + MARGIN) / 2;
  const height = tiles.reduce((most, tile) => Math.max(most, yOf(tile)), 0) + TILE + MARGIN;
  const scale = Math.max(SMALLEST_SCALE, Math.min(1, FITS / width));

  const drawArrow = ({ from, to, dashed }: Arrow): Html => {
    const [x1, y1, x2, y2] = [xOf(from) + TILE / 2, yOf(from), xOf(to) - TILE / 2 - 2, yOf(to)];
    // A long arrow runs straight and bends near its end; one that goes back swings out.
    const isForward = x2 > x1;
    const start = isForward ? Math.max(x1, x2 - columnWidth + TILE) : x1;
    const bend = isForward ? Math.round((x2 - start) * 0.6) : columnWidth / 2;
    const lift = !isForward && y1 === y2 ? TILE : 0;
    return html`<path class="arrow${dashed && ' dashed'}" d="M${x1} ${y1}H${start}C${start + bend} ${y1 - lift} ${x2 - bend} ${y2 - lift} ${x2} ${y2}m-5 -3l5 3l-5 3"/>`;
  };
  const drawTile = (tile: Tile): Html => {
    const lines = twoLines(tile.label, Math.floor((columnWidth - 8) / LETTER_WIDTH));
    const text = lines.map((line, index) => html`<text y="${TILE / 2 + 15 + index * LINE_HEIGHT}">${line}</text>`);
    return html`<g class="tile ${tile.tint}" transform="translate(${xOf(tile)} ${yOf(tile)})"><title>${tile.title}</title><rect x="${-TILE / 2}" y="${-TILE / 2}" width="${TILE}" height="${TILE}" rx="10"/>${glyph(tile.glyph, { x: -10, y: -10, size: 20 })}${text}</g>\n`;
  };
  return html`<div class="diagram" role="group" aria-label="Picture of the workflow" tabindex="0"><svg role="img" aria-label="${summary}" viewBox="0 0 ${width} ${height}" width="${Math.round(width * scale)}" height="${Math.round(height * scale)}">
${arrows.map(drawArrow)}
${tiles.map(drawTile)}</svg></div>`;
}
