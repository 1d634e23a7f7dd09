// Makes docs/images/site.png from the fixtures: npx tsx scripts/screenshot.ts
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { launchBrowser } from '../test/support/browser.ts';
import { bundle, ROOT } from './bundler.ts';

const SITE = { title: 'Harbour Store', url: 'https://example.org/store/' };

/** The list in the light theme, and in front of it a tool's page in the dark one. */
function collage(list: Buffer, entry: Buffer): string {
  const image = (png: Buffer, place: string): string =>
    `<img src="data:image/png;base64,${png.toString('base64')}"
      style="position: absolute; ${place}; border-radius: 12px; box-shadow: 0 0 0 1px #0002, 0 8px 24px #0003">`;
  return image(list, 'top: 24px; left: 24px; width: 900px') + image(entry, 'bottom: 32px; right: 24px; width: 690px');
}

const folder = mkdtempSync(join(tmpdir(), 'storekeep-screenshot-'));
const registry = join(folder, 'registry');
const browser = await launchBrowser();
try {
  writeFileSync(join(folder, 'package.json'), '{"type": "module"}');
  await bundle(join(folder, 'dist'));
  cpSync(join(ROOT, 'fixtures/mixed'), registry, { recursive: true });
  writeFileSync(join(registry, 'storekeep.config.json'), JSON.stringify({ site: SITE }));
  execFileSync(process.execPath, [join(folder, 'dist/cli.js'), 'build', registry, '--site']);

  const shoot = async (path: string, colorScheme: 'light' | 'dark', height: number): Promise<Buffer> => {
    const page = await browser.newPage({ viewport: { width: 1240, height }, colorScheme, deviceScaleFactor: 2 });
    await page.goto(pathToFileURL(join(registry, 'dist', path)).href, { waitUntil: 'networkidle' });
    return page.screenshot();
  };
  const list = await shoot('index.html', 'light', 929);
  const entry = await shoot('entries/tool/greenhouse.html', 'dark', 1070);
  const page = await browser.newPage({ viewport: { width: 1440, height: 800 }, deviceScaleFactor: 1.5 });
  await page.setContent(collage(list, entry));
  await page.screenshot({ path: join(ROOT, 'docs/images/site.png'), omitBackground: true });
} finally {
  await browser.close();
  rmSync(folder, { recursive: true, force: true });
}
