import type { Extras } from '../catalog/build.ts';
import { changesIn } from './output.ts';
import { renderSite } from './render.ts';

export type { SiteOptions } from './layout.ts';
export { renderSite };

/** Pass it to `build` as `extras`, to write the site beside the catalogs. */
export const siteFiles: Extras = (registry, catalog, out) => changesIn(out, renderSite(registry, catalog));
