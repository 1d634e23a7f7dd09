import type { Catalog } from '../catalog/listing.ts';
import type { Registry } from '../review/model.ts';
import { html } from './html.ts';
import { layoutAssets, renderPage, type SiteOptions, siteInfo } from './layout.ts';

/** Every file of the site by its path, without the catalogs. Only what `catalog` lists is shown. */
export function renderSite(
  registry: Registry,
  catalog: Catalog,
  options: SiteOptions = {},
): Map<string, string | Uint8Array> {
  const body = html`<ul>${catalog.entries.map(({ name }) => html`<li>${name}</li>`)}</ul>`;
  return new Map([
    ...layoutAssets(),
    ['index.html', renderPage(siteInfo(registry.config, options), { path: 'index.html', body })],
  ]);
}
