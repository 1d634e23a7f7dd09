import { describeCapabilities } from '../../review/capabilities.ts';
import type { EntryReport } from '../../review/findings.ts';
import { plural } from '../../util/text.ts';
import { code, row } from './escape.ts';
import { link, type MarkdownOptions } from './options.ts';

const MOST_CAPABILITIES = 15;
const CHANGES = { added: 'Added', changed: 'Changed', removed: 'Removed' } as const;

function abilities({ capabilities }: EntryReport): string {
  const shown = capabilities.slice(0, MOST_CAPABILITIES);
  const risky = shown.filter(({ type }) => type !== 'network' && type !== 'credential');
  const ordinary = shown.filter((capability) => !risky.includes(capability));
  const phrases = [
    ...describeCapabilities(risky, code).map((phrase) => `**${phrase}**`),
    ...describeCapabilities(ordinary, code),
    ...(capabilities.length > shown.length ? [`and ${capabilities.length - shown.length} more`] : []),
  ];
  return phrases.join('; ') || 'no hosts, shell, file writes or credentials found';
}

/** "1 entry added, 2 changed" */
export function changeCounts(entries: readonly EntryReport[]): string {
  const counts = Object.keys(CHANGES)
    .map((change) => ({ change, count: entries.filter((entry) => entry.change === change).length }))
    .filter(({ count }) => count > 0)
    .map(({ change, count }, index) => `${index === 0 ? plural(count, 'entry', 'entries') : count} ${change}`);
  return counts.join(', ') || 'No entry changed';
}

/** Each entry with what it can do and, when a change is judged, what happens to it. */
export function entryTable(entries: readonly EntryReport[], options: MarkdownOptions): string {
  const headings = [...(entries[0]?.change ? ['Change'] : []), 'Entry', 'What it can do'];
  const rows = entries.map((report) => {
    const { entry, path, change } = report;
    if (change === 'removed') return row(CHANGES.removed, code(entry), '');
    return row(...(change ? [CHANGES[change]] : []), link(code(entry), path, options), abilities(report));
  });
  return [row(...headings), row(...headings.map(() => '---')), ...rows].join('\n');
}
