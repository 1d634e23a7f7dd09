/** The kinds that `init` has a sample of. It has its own file, so that the command line loads no sample. */
export declare const SAMPLE_KINDS: readonly ["code", "persona", "workflow", "tool", "shared-workflow"];
export type SampleKind = (typeof SAMPLE_KINDS)[number];
