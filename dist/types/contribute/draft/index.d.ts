import { type FileChanges } from '../../registry/overlay-tree.js';
import type { FileTree } from '../../registry/tree.js';
import { type JsonObject } from '../../util/json.js';
import { type AdditionOptions, type Submission } from './model.js';
export { type AdditionOptions, EntryExistsError, type Submission } from './model.js';
/** The manifest's fields that the content tells, with the given ones over them. What neither tells is absent. */
export declare function deriveFields(submission: Submission): JsonObject;
/** The `kind:id` that it would get. Undefined while it has no name. */
export declare function keyOf(submission: Submission): string | undefined;
/**
 * The files that would add the submissions to a registry, and the entries' keys. Nothing is written or reviewed.
 * It throws an EntryExistsError for an id that is taken, and a StorekeepError for a tool that holds a secret.
 */
export declare function planAddition(tree: FileTree, submissions: readonly Submission[], options: AdditionOptions): Promise<{
    changes: FileChanges;
    keys: string[];
}>;
