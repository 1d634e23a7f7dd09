import { remove } from '../../contribute/remove.ts';
import { print } from '../output.ts';
import { printFiles } from './file-list.ts';

interface Flags {
  registry: string;
  dryRun?: boolean;
  format: 'text' | 'json';
}

export async function runRemove(entry: string, { registry, dryRun, format }: Flags): Promise<void> {
  const result = await remove(registry, entry, { dryRun });
  if (format === 'json') print(JSON.stringify(result, null, 2));
  else printFiles(`${dryRun ? 'Would remove' : 'Removed'} ${result.entries.join(', ')}`, result.files);
}
