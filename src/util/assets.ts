import { readFileSync } from 'node:fs';

/** A script or style sheet that the bundler built for the browser, from a `browser` folder of the source. */
export function readAsset(name: string): string {
  return readFileSync(new URL(`./assets/${name}`, import.meta.url), 'utf8');
}
