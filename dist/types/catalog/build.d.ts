import type { Review } from '../review/findings.js';
import type { Registry } from '../review/model.js';
import { type Catalog } from './listing.js';
/** More files for the output folder, by path within it; `null` removes one that an earlier build left there. */
export type Extras = (registry: Registry, catalog: Catalog, out: string) => Map<string, string | Uint8Array | null>;
export interface OutputOptions {
    /** The output folder. By default it is the config's `out`, inside the registry. */
    out?: string;
    /** Write nothing, and only say what is stale. */
    check?: boolean;
}
export interface BuildResult {
    /** What stopped the build. If it has a finding, nothing was written. */
    review: Review;
    /** The output folder's absolute path. */
    out: string;
    /** Every file of the output, by path within it. */
    files: string[];
    /** Those that were missing, outdated or left over. Unless `check` was set, they are now current. */
    stale: string[];
    /** The number of entries published. */
    entries: number;
}
/** Brings the output folder of the registry in `dir` up to date. */
export declare function writeCatalogs(dir: string, options: OutputOptions, extras?: Extras): Promise<BuildResult>;
