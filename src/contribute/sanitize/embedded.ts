import { asObject, asString, type JsonObject, tryParseJson } from '../../util/json.ts';
import type { Log } from './model.ts';
import { strip } from './strip.ts';
import { isN8nExport, unwrap } from './unwrap.ts';

/** An Execute Workflow node may hold a whole export as text. No installer links its credentials, so they go. */
export function stripEmbedded(node: JsonObject, allowedSettings: readonly string[], log: Log): void {
  const parameters = asObject(node.parameters);
  const text = asString(parameters.workflowJson) ?? '';
  const json = tryParseJson(text.replace(/^=/, '')) ?? null;
  if (!isN8nExport(json)) return;
  let isChanged = false;
  const inner = strip(unwrap(json), allowedSettings, () => {
    isChanged = true;
  });
  for (const innerNode of inner.nodes) {
    isChanged ||= innerNode.credentials !== undefined || innerNode.webhookId !== undefined;
    delete innerNode.credentials;
    delete innerNode.webhookId;
  }
  if (!isChanged) return;
  parameters.workflowJson = (text[0] === '=' ? '=' : '') + JSON.stringify(inner, null, 2);
  log('Removed instance data and credentials from the workflow that it holds.', node);
}
