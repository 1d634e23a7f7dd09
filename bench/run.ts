// npm run bench [-- REAL-REGISTRY-DIR...]    measures the committed bundle and prints Markdown tables
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { CHANGES } from './changes.ts';
import { generateRegistry, writeAll } from './generate/registry.ts';
import { assembled, emptyNode, floor, storekeep } from './jobs.ts';
import { type Job, type Measurement, measure, type Results, show, table, timeOf } from './measure.ts';
import { growth } from './scaling.ts';

const SIZES = [100, 1000, 10_000];
const RUNS = 5;
const BASELINE = 'ajv-cli + secretlint';

function measureRegistry(dir: string, entries: number): Results {
  const identity = ['-c', 'user.name=bench', '-c', 'user.email=bench@example.com', '-c', 'gc.auto=0'];
  const git = (...args: string[]): string =>
    execFileSync('git', [...identity, ...args], { cwd: dir, encoding: 'utf8', stdio: 'pipe' }).trim();
  const commit = (message: string): string => {
    git('add', '--all');
    git('commit', '--quiet', '--message', message);
    return git('rev-parse', 'HEAD');
  };
  console.error(`${entries} entries…`);
  generateRegistry(dir, entries);
  git('init');
  const base = commit('Base');
  const at = (revision: string, job: Job): Job => ({ ...job, prepare: () => git('reset', '--hard', revision) });
  const changes = Object.entries(CHANGES).map(([name, { files, code }]): [string, Job[]] => {
    git('reset', '--hard', base);
    writeAll(dir, files(dir));
    const revision = commit(name);
    // The full check and the judged change must both exit with the change's code, so their verdicts are the same.
    measure({ verdict: [{ ...storekeep(dir, 'check'), codes: [code] }] }, 1);
    return [`check --base, ${name}`, [at(revision, { ...storekeep(dir, 'check', '--base', base), codes: [code] })]];
  });
  const out = `${dir}-out`;
  const tasks = {
    floor: [at(base, floor(dir))],
    [BASELINE]: assembled(dir),
    // Every rule is on, and --strict proves that the generated entries pass them all.
    check: [storekeep(dir, 'check', '--strict')],
    build: [{ ...storekeep(dir, 'build', '--out', out), prepare: () => rmSync(out, { recursive: true, force: true }) }],
    ...Object.fromEntries(changes),
  };
  return measure(tasks, RUNS);
}

function target(name: string, value: number, unit: string, bound: 'at most' | 'at least', limit: number): string[] {
  const met = bound === 'at most' ? value <= limit : value >= limit;
  return [name, `${bound} ${limit}${unit}`, `${value.toFixed(value < 100 ? 1 : 0)}${unit}`, met ? 'met' : '**missed**'];
}

function realTarget(dir: string): string[] {
  const results = measure({ empty: [emptyNode(dir)], real: [{ ...storekeep(dir, 'check'), codes: [0, 1] }] }, 21);
  const [empty, real] = [timeOf(results, 'empty'), timeOf(results, 'real')];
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
  const time = (name: string, results = large): number => timeOf(results, name);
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
