import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Json } from '../src/util/json.ts';
import { code } from './generate/entries.ts';
import { nameFor, Random } from './generate/random.ts';
import { SEED } from './generate/registry.ts';
import { toolFiles } from './generate/tool.ts';

const read = (dir: string, path: string): string => readFileSync(join(dir, path), 'utf8');
const UNUSED_NUMBER = 150_000;

/** One-entry changes, as the files to write, each with the exit code that a review of it must have. */
export const CHANGES: Record<string, { files(dir: string): Record<string, Json>; code: number }> = {
  'a broken code': {
    files(dir) {
      const path = `codes/finance/${nameFor(0)}.py`;
      return { [path]: `${read(dir, path)}    print(\n` };
    },
    code: 1,
  },
  'a new code': {
    files(dir) {
      const { item, content } = code(new Random(SEED), UNUSED_NUMBER);
      return {
        'codes/manifest.json': [...JSON.parse(read(dir, 'codes/manifest.json')), item],
        [`codes/${item.file}`]: content,
      };
    },
    code: 0,
  },
  'a new tool': { files: () => toolFiles(new Random(SEED), UNUSED_NUMBER), code: 0 },
};
