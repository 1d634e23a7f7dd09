import type { Listing } from '../../catalog/listing.js';
import { type JsonObject } from '../../util/json.js';
import type { Store } from '../store.js';
import { type Placement } from './placement.js';
export interface Tool {
    manifest: JsonObject;
    workflow: JsonObject;
}
export declare function assertIsTool(listing: Listing, what: string): void;
/** A tool's verified manifest and workflow, which are what `installIntoN8n` takes. */
export declare function readTool(store: Store, listing: Listing): Promise<Tool>;
/** The manifest's `required_variables` or `required_credentials`, by name. */
export declare function declared(manifest: JsonObject, what: 'variable' | 'credential'): Map<string, JsonObject>;
/** A misspelt name would leave its placeholder in the workflow without a word. */
export declare function assertKnown(tool: Tool, what: 'variable' | 'credential', given: readonly string[]): void;
/** Puts values into a tool's workflow, and says which variables are left without one. */
export declare function fillTool(placement: Placement, tool: Tool, values: Record<string, string>): string[];
