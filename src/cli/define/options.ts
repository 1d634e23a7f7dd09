import { Option } from 'commander';

/** Gathers the values of a flag that may be given several times. */
export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

export function formatOption(): Option {
  return new Option('--format <format>', 'how to print the result').choices(['text', 'json']).default('text');
}

export function registryOption(): Option {
  return new Option(
    '--registry <location>',
    'a folder, git URL or catalog URL (default: $STOREKEEP_REGISTRY, $JDAI_WORKFLOW_STORE_URL or the current folder)',
  );
}
