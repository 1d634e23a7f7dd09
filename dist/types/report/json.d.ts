import type { Review } from '../review/findings.js';
export declare function formatJson({ findings, summary, entries }: Review): string;
