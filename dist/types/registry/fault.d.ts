export type FaultKind = 'missing' | 'outside' | 'unreadable' | 'limit' | 'encoding' | 'lfs-pointer' | 'merge-conflict' | 'json';
/** Why a file's content cannot be used. */
export declare class Fault {
    readonly kind: FaultKind;
    /** Completes a sentence that starts with the file's name. It never quotes the content. */
    readonly cause: string;
    readonly hint: string;
    /** Where in the decoded text it is. */
    readonly offset: number;
    constructor(kind: FaultKind, cause: string, hint: string, offset?: number);
}
