import type { Review } from '../review/findings.ts';
import { type ReportOptions, summaryLine } from './options.ts';

export function formatMarkdown(review: Review, _options: ReportOptions): string {
  return summaryLine(review.summary);
}
