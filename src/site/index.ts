import type { Extras } from '../catalog/build.ts';
import { renderSite } from './render.ts';

export { renderSite };

export const siteFiles: Extras = (registry, catalog) => renderSite(registry, catalog);
