import { asObject, asString, isObject, type Json } from '../../util/json.ts';
import { quote } from '../../util/text.ts';
import type { Log, Workflow } from './model.ts';
import type { Namer } from './names.ts';

/** The variable that a credential's name consists of. An older n8n writes the bare name. */
export function variableOfCredential(credential: Json): string | undefined {
  const name = asString(credential) ?? asString(asObject(credential).name) ?? '';
  return /^\$\{([A-Za-z_]\w*)\}$/.exec(name)?.[1];
}

/** Makes every credential `{id: null, name: "${VAR}"}`. Two accounts of one type get two variables. */
export function unlinkCredentials({ nodes }: Workflow, namer: Namer, log: Log): void {
  const variables = new Map<string, string>();
  for (const node of nodes) {
    if (node.credentials === undefined) continue;
    if (!isObject(node.credentials)) {
      delete node.credentials;
      log('Removed `credentials`, which n8n cannot read.', node);
      continue;
    }
    const unlinked = Object.entries(node.credentials).map(([type, credential]) => {
      const { id, name } = asObject(credential);
      const identities = [id, name ?? asString(credential) ?? (id ? undefined : 'unnamed')].map((part, index) =>
        part ? JSON.stringify([type, index, part]) : undefined,
      );
      // Two credentials may share a name, so the name decides only where there is no id.
      const identity = identities.find(Boolean) ?? type;
      const variable =
        variableOfCredential(credential) ?? variables.get(identity) ?? namer.name(type.toLowerCase(), 'credential');
      for (const known of [identity, ...identities]) if (known && !variables.has(known)) variables.set(known, variable);
      const clean = { id: null, name: `\${${variable}}` };
      if (id !== null || name !== clean.name || Object.keys(asObject(credential)).length > 2) {
        log(`Replaced the ${quote(type)} credential with ${quote(clean.name)}.`, node);
      }
      return [type, clean];
    });
    node.credentials = Object.fromEntries(unlinked);
  }
}
