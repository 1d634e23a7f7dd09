import type { FileChanges } from '../registry/overlay-tree.js';
import { type Review } from '../review/findings.js';
import { type Submission } from './draft/index.js';
export interface AddOptions {
    /** Replace an entry that has the same id. */
    force?: boolean;
    /** Review, and write nothing. */
    dryRun?: boolean;
}
export interface FileChange {
    path: string;
    change: 'write' | 'delete';
}
export interface AddResult {
    /** `kind:id` */
    entry: string;
    /** False after a dry run, and when the review found an error. */
    written: boolean;
    files: FileChange[];
    review: Review;
}
export declare function listChanges(changes: FileChanges): FileChange[];
/** Adds an entry to the registry in a folder, unless its review finds an error. */
export declare function add(dir: string, submission: Submission, { force, dryRun }?: AddOptions): Promise<AddResult>;
