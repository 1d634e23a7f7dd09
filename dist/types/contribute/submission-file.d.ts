import type { Submission } from './draft/index.js';
/** Reads a file to add, and tells its kind from its name and content. */
export declare function readSubmission(file: string): Submission;
export declare function stemOf(file: string): string;
