import { join } from 'node:path';
import type { Json } from '../src/util/json.ts';
import { code, persona } from './generate/entries.ts';
import { Random } from './generate/random.ts';
import { ICON, listedFiles, SEED, writeAll } from './generate/registry.ts';
import { toolFiles } from './generate/tool.ts';
import { storekeep } from './jobs.ts';
import { type Job, measure, timeOf } from './measure.ts';

/** One entry, at a size and at ten times that. The larger is near the stated limits. */
const SHAPES: Record<string, (random: Random, times: number) => Record<string, Json>> = {
  'the nodes of a tool (about 200 to 2,000)': (random, times) => ({ ...ICON, ...toolFiles(random, 0, 66 * times) }),
  'the size of a code (about 50 KB to 500 KB)': (random, times) => listedFiles('codes', [code(random, 0, 180 * times)]),
  'the size of a persona (about 0.9 MB to 9 MB)': (random, times) =>
    listedFiles('personas', [persona(random, 0, 10_000 * times)]),
};

/** How many times longer `check` takes on each shape when it is ten times as large. */
export function growth(folder: string): [shape: string, ratio: number][] {
  return Object.entries(SHAPES).map(([shape, files], index) => {
    const job = (times: number): Job => {
      const dir = join(folder, `shape-${index}-${times}`);
      writeAll(dir, files(new Random(SEED), times));
      return storekeep(dir, 'check');
    };
    const results = measure({ small: [job(1)], large: [job(10)] }, 3);
    return [shape, timeOf(results, 'large') / timeOf(results, 'small')];
  });
}
