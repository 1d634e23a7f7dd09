import type { GitHubClient } from './client.ts';
import type { Issue } from './comments.ts';
import { statusOf } from './retry.ts';

/** Replaces one label with another, leaving the rest. The old one goes first, so a failure never leaves it standing. */
export async function swapLabel(client: GitHubClient, issue: Issue, from: string, to: string): Promise<void> {
  await client.rest.issues.removeLabel({ ...issue, name: from }).catch((error: unknown) => {
    if (statusOf(error) !== 404) throw error;
  });
  await client.rest.issues.addLabels({ ...issue, labels: [to] });
}
