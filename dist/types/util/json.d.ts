export type Json = null | boolean | number | string | Json[] | JsonObject;
export interface JsonObject {
    [key: string]: Json;
}
/** The keys and indexes that lead from a document's root to a value. */
export type JsonPath = readonly (string | number)[];
export declare function isObject(value: unknown): value is JsonObject;
/** The `as…` functions read untrusted JSON leniently: the schema rule reports a wrong type, once. */
export declare function asObject(value: unknown): JsonObject;
export declare function asArray(value: Json | undefined): Json[];
export declare function asString(value: unknown): string | undefined;
export declare function asStrings(value: Json | undefined): string[];
export declare function valueAt(root: Json | undefined, path: JsonPath): Json | undefined;
/** Visits every string value. `path` is reused between calls: copy it to keep it. */
export declare function eachString(value: Json | undefined, visit: (text: string, path: JsonPath) => void, path?: (string | number)[]): void;
export declare function tryParseJson(text: string): Json | undefined;
/** The text of a JSON file as Storekeep writes one. */
export declare function jsonText(value: unknown): string;
