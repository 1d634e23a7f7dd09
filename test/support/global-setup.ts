import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { bundle } from '../../scripts/bundler.ts';

/** Bundles the source once for a test run, far from any node_modules, and gives the run one temporary folder. */
export default async function setup() {
  const folder = mkdtempSync(join(tmpdir(), 'storekeep-test-'));
  writeFileSync(join(folder, 'package.json'), '{"type": "module"}');
  await bundle(join(folder, 'dist'));
  process.env.STOREKEEP_TEST_DIR = folder;
  return () => rmSync(folder, { recursive: true, force: true });
}
