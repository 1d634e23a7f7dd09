import type { Listing } from '../../catalog/listing.js';
import { type JsonObject } from '../../util/json.js';
import type { EntryFile } from '../store.js';
/** An entry as it stands once it is installed. Paths are from the folder that it goes into. */
export interface Placement {
    listing: Listing;
    files: Map<string, Uint8Array>;
    /** Its item in a manifest that it shares with others. */
    item?: {
        manifest: string;
        value: JsonObject;
    };
    /** The variables whose values were put into its files. */
    variables?: string[];
}
export declare function objectIn({ path, bytes }: Pick<EntryFile, 'path' | 'bytes'>): JsonObject;
export declare function jsonBytes(value: JsonObject): Uint8Array;
/** A catalog is untrusted, so an entry can only write where entries of its kind belong. */
export declare function place(listing: Listing, files: readonly EntryFile[]): Placement;
