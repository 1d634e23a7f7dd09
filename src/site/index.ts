import type { Extras } from '../catalog/build.ts';

export const siteFiles: Extras = () => new Map();
