/** Storekeep could not do what was asked, for a reason that the user can act on. It is shown without a stack trace. */
export declare class StorekeepError extends Error {
    name: string;
    readonly hint: string | undefined;
    /** 1: the content is at fault. 2: wrong usage, or it could not run. */
    readonly exitCode: 1 | 2;
    constructor(message: string, hint?: string, exitCode?: 1 | 2);
}
export declare function messageOf(error: unknown): string;
/** The `code` of a Node system error, such as `ENOENT`. */
export declare function codeOf(error: unknown): string | undefined;
