import { type Environment, type StoreLocation } from './location.js';
import type { Source } from './sources/source.js';
export interface StoreOptions {
    /** Where copies of remote registries are kept. */
    cacheDir?: string;
    /** For each download from a published catalog. */
    timeoutMs?: number;
    /** In place of `process.env`. */
    env?: Environment;
}
/** Reads whatever is at a location. */
export declare function openSource(location: StoreLocation, options: StoreOptions): Promise<Source>;
