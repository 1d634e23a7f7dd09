import { type StoreOptions } from './open.js';
import { Store } from './store.js';
export type { Proposal } from './check.js';
export { type InstalledEntry, type InstallOptions, type InstallResult, install } from './install/index.js';
export type { StoreOptions } from './open.js';
export type { Offline } from './sources/source.js';
export type { EntryFile, Store, StoreFilters } from './store.js';
/**
 * Opens the registry at a folder, git URL or catalog URL. Without a location it is `STOREKEEP_REGISTRY`,
 * `JDAI_WORKFLOW_STORE_URL` or the current folder.
 */
export declare function openStore(location?: string, options?: StoreOptions): Promise<Store>;
