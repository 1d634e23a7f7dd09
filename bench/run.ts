// npm run bench [-- REAL-REGISTRY-DIR...]    measures the committed bundle and prints Markdown tables
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { CHANGES } from './changes.ts';
import { generateRegistry, writeAll } from './generate/registry.ts';
import { assembled, emptyNode, floor, storekeep } from './jobs.ts';
import { type Measurement, measure, show, table } from './measure.ts';
import { growth } from './scaling.ts';

const SIZES = [100, 1000, 10_000];
const RUNS = 5;
const BASELINE = 'ajv-cli + secretlint';

type Results = Map<string, Measurement>;

function measureRegistry(dir: string, entries: number): Results {
  const git = (...args: string[]): unknown =>
    execFileSync('git', ['-c', 'user.name=bench', '-c', 'user.email=bench@example.com', '-c', 'gc.auto=0', ...args], {
      cwd: dir,
      stdio: 'pipe',
    });
  console.error(`${entries} entries…`);
  generateRegistry(dir, entries);
  const out = `${dir}-out`;
  const build = {
    ...storekeep(dir, 'build', '--out', out),
    prepare: () => rmSync(out, { recursive: true, force: true }),
  };
  const results: Results = new Map([
    ['floor', measure([floor(dir)], RUNS)],
    [BASELINE, measure(assembled(dir), 3)],
    // Every rule is on, and --strict proves that the generated entries pass them all.
    ['check', measure([storekeep(dir, 'check', '--strict')], RUNS)],
    ['build', measure([build], 3)],
  ]);
  git('init');
  git('add', '--all');
  git('commit', '--message', 'Base');
  for (const [name, { files, code }] of Object.entries(CHANGES)) {
    writeAll(dir, files(dir));
    git('add', '--all');
    git('commit', '--message', name);
    // Both must exit with the change's code, so their verdicts are the same.
    measure([{ ...storekeep(dir, 'check'), codes: [code] }], 1);
    results.set(
      `check --base, ${name}`,
      measure([{ ...storekeep(dir, 'check', '--base', 'HEAD~1'), codes: [code] }], RUNS),
    );
    git('reset', '--hard', 'HEAD~1');
  }
  return results;
}

function target(name: string, value: number, unit: string, bound: 'at most' | 'at least', limit: number): string[] {
  const met = bound === 'at most' ? value <= limit : value >= limit;
  return [name, `${bound} ${limit}${unit}`, `${value.toFixed(value < 100 ? 1 : 0)}${unit}`, met ? 'met' : '**missed**'];
}

function realTarget(dir: string): string[] {
  const [empty, real] = [emptyNode(dir), { ...storekeep(dir, 'check'), codes: [0, 1] }].map(
    (job) => measure([job], 21).milliseconds,
  ) as [number, number];
  return target(
    `\`check\` of ${basename(dir)} (${real.toFixed(0)} ms) against an empty Node process (${empty.toFixed(0)} ms)`,
    real / empty,
    '×',
    'at most',
    5,
  );
}

const folder = mkdtempSync(join(tmpdir(), 'storekeep-bench-'));
try {
  const bySize = SIZES.map((entries) => measureRegistry(join(folder, String(entries)), entries));
  const [, medium, large] = bySize as [Results, Results, Results];
  const time = (name: string, results = large): number => results.get(name)?.milliseconds ?? Number.NaN;
  const targets = [
    ...process.argv.slice(2).map((dir) => realTarget(resolve(dir))),
    target(`10,000 entries: faster than ${BASELINE}`, time(BASELINE) / time('check'), '×', 'at least', 3),
    target('10,000 entries: against the floor', time('check') / time('floor'), '×', 'at most', 8),
    target('10,000 entries: peak memory', large.get('check')?.megabytes ?? Number.NaN, ' MB', 'at most', 512),
    ...Object.keys(CHANGES).map((name) =>
      target(
        `\`--base\` with ${name}: faster than a full check`,
        time('check') / time(`check --base, ${name}`),
        '×',
        'at least',
        5,
      ),
    ),
    target('Ten times the entries (1,000 to 10,000)', time('check') / time('check', medium), '×', 'at most', 12),
    ...growth(folder).map(([shape, ratio]) => target(`Ten times ${shape}`, ratio, '×', 'at most', 12)),
  ];
  const rows = [...large.keys()].map((name) => [
    name,
    ...bySize.map((results) => show(results.get(name) as Measurement)),
  ]);
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}\n`);
  console.log(`${table(['', ...SIZES.map((entries) => `${entries.toLocaleString('en')} entries`)], rows)}\n`);
  console.log(table(['Measure', 'Target', 'Result', ''], targets));
} finally {
  rmSync(folder, { recursive: true, force: true });
}
