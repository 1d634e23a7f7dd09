import { type Graph, graphOf, isTrigger, spread } from '../../n8n/connections.ts';
import type { WorkflowNode } from '../../n8n/nodes.ts';
import { groupBy } from '../../util/collections.ts';
import { asArray, type JsonObject } from '../../util/json.ts';
import { plural } from '../../util/text.ts';
import type { Glyph } from '../glyphs.ts';
import type { Content } from '../html.ts';
import { type Arrow, drawDiagram, type Tile } from './diagram.ts';

interface Point {
  node: WorkflowNode;
  x: number;
  y: number;
}

/** The usual distance between neighbours on n8n's canvas. */
const PITCH = 200;
/** Nodes closer than this from left to right stand in one column. */
const SAME_COLUMN = 100;
const MOST_NAMED = 30;

const LOOKS: [types: RegExp, Glyph, tint: string][] = [
  [/^respondToWebhook$/, 'reply', 'success'],
  [/^(?:if|switch|filter|merge)$/, 'branch', 'warning'],
  [/^(?:wait|splitInBatches)$/, 'loop', 'warning'],
  [/^(?:code|function|functionItem|set)$/, 'code', ''],
  [/^httpRequest$/, 'network', 'blue'],
];

function lookOf(node: WorkflowNode): Pick<Tile, 'glyph' | 'tint'> {
  if (isTrigger(node)) return { glyph: 'bolt', tint: 'success' };
  const [, glyph = 'tool', tint = 'violet'] = LOOKS.find(([types]) => types.test(node.type)) ?? [];
  return { glyph, tint };
}

/** Where the author put the nodes, unless some have no position or all have the same. */
function asDrawn(nodes: readonly WorkflowNode[]): Point[] | undefined {
  const points = nodes.flatMap((node) => {
    const [x, y] = asArray(node.json.position);
    return typeof x === 'number' && typeof y === 'number' && Number.isFinite(x + y) ? { node, x, y } : [];
  });
  const differ = points.some(({ x, y }) => x !== points[0]?.x || y !== points[0].y);
  return differ && points.length === nodes.length ? points : undefined;
}

/** Each node by its distance from a start. */
function byDistance(nodes: readonly WorkflowNode[], graph: Graph): Point[] {
  const starts = nodes.filter((node) => graph.incoming(node).length === 0);
  const distances = new Map(starts.map((node) => [node, 0]));
  spread(starts, (node, visit) => {
    for (const { to } of graph.outgoing(node)) {
      if (!distances.has(to)) distances.set(to, (distances.get(node) ?? 0) + 1);
      visit(to);
    }
  });
  return nodes.map((node) => ({ node, x: (distances.get(node) ?? 0) * PITCH, y: 0 }));
}

/** Keeps the nodes' order on both axes, but closes wide gaps and lets no two overlap. */
function tilesOf(points: readonly Point[]): Map<WorkflowNode, Tile> {
  const columns = new Map<Point, number>();
  let [column, left] = [-1, Number.NEGATIVE_INFINITY];
  for (const point of points.toSorted((a, b) => a.x - b.x)) {
    if (point.x - left >= SAME_COLUMN) [column, left] = [column + 1, point.x];
    columns.set(point, column);
  }
  const tiles = new Map<WorkflowNode, Tile>();
  const lowest = new Map<number | undefined, number>();
  const downwards = points.toSorted((a, b) => a.y - b.y);
  let [row, above] = [0, downwards[0]?.y ?? 0];
  for (const [y, level] of groupBy(downwards, ({ y }) => y)) {
    // A whole level moves down together, so that what was in line stays in line.
    const firstFree = (point: Point): number => (lowest.get(columns.get(point)) ?? -1) + 1;
    row = level.reduce((most, point) => Math.max(most, firstFree(point)), row + Math.min(0.5, (y - above) / PITCH / 2));
    above = y;
    for (const point of level) {
      const { node } = point;
      const { glyph, tint } = lookOf(node);
      const place = { column: columns.get(point) ?? 0, row: Math.max(row, firstFree(point)) };
      const title = `${node.name} (${node.type}${node.disabled ? ', disabled' : ''})`;
      tiles.set(node, { ...place, label: node.name, title, glyph, tint: node.disabled ? 'disabled' : tint });
      lowest.set(place.column, place.row);
    }
  }
  return tiles;
}

/** An n8n workflow's nodes and connections, or nothing if it has no node. */
export function drawWorkflow(workflow: JsonObject): Content {
  const graph = graphOf(workflow);
  const nodes = [...graph.byName.values()];
  if (nodes.length === 0) return undefined;
  const tiles = tilesOf(asDrawn(nodes) ?? byDistance(nodes, graph));
  const arrows = new Map<string, Arrow>();
  for (const connection of graph.connections) {
    const [from, to] = [tiles.get(connection.from), tiles.get(connection.to)];
    const dashed = connection.type !== 'main';
    if (from && to) arrows.set(`${connection.from.index} ${connection.to.index}`, { from, to, dashed });
  }
  const names = nodes.slice(0, MOST_NAMED).map(({ name }) => name);
  const summary = `${plural(nodes.length, 'node')}: ${names.join(', ')}${nodes.length > MOST_NAMED ? ' and more' : ''}`;
  return drawDiagram({ tiles: [...tiles.values()], arrows: [...arrows.values()], summary, columnWidth: 104 });
}
