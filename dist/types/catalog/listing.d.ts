import type { SourceFile } from '../registry/source-file.js';
import type { Capability, Description, Entry } from '../review/model.js';
export declare const CATALOG_FILE = "catalog.json";
export declare const CATALOG_VERSION = 1;
export interface ListedFile {
    path: string;
    /** Of the file's `canonicalBytes`, as is `size`. */
    sha256: string;
    size: number;
}
/** An entry in `catalog.json`. schemas/catalog.schema.json defines it. */
export interface Listing extends Description {
    kind: string;
    /** Unique within its kind, except that the versions of a shared workflow have the same. */
    id: string;
    path: string;
    files: ListedFile[];
    capabilities: Capability[];
    /** The `kind:id` of each entry that it needs. */
    uses: string[];
    /** For a code, the ids of the workflows that call it. */
    used_by?: string[];
    /** For a persona, the checksum of its `prompt` in personas.json. */
    prompt_sha256?: string;
}
export interface Catalog {
    version: typeof CATALOG_VERSION;
    entries: Listing[];
}
/** Text as UTF-8 with LF line ends and no byte-order mark, so that a checksum does not depend on who saved the file. */
export declare function canonicalBytes({ binary, text }: SourceFile): Uint8Array;
export declare function sha256(bytes: Uint8Array | string): string;
export declare function listingOf(entry: Entry): Listing;
/** Puts listings together, filling in each one's `used_by`. */
export declare function catalogOf(entries: Listing[]): Catalog;
