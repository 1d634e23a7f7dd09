import type { Json, JsonObject } from '../util/json.ts';
import { judgeNamedString } from './assignments.ts';
import type { Hit, Span } from './hit.ts';
import { type Place, placeOf } from './names.ts';
import { wordSet } from './patterns.ts';
import { secretSpans } from './text.ts';
import { type Finder, findInJson, type Holder, nameOf } from './walk.ts';

/** Fields that hold the value of something named beside or above them: n8n's pairs and Set nodes, manifests' params. */
const VALUE_FIELDS = wordSet('value stringValue fieldValue headerValue keyValue default defaultValue example');
const NAME_FIELDS = ['name', 'key', 'keyName', 'fieldId', 'fieldName', 'headerName', 'parameterName', 'env', 'id'];
const CODE_FIELDS = wordSet('jsCode pythonCode functionCode code');

function placeInJson(key: string | number, holder: Holder): Place | undefined {
  const name = nameOf(key, holder);
  if (!VALUE_FIELDS.has(name)) {
    const place = placeOf(name);
    // A bare `key` names a field or a row, unless it is among a request's parameters.
    return place === 'parameter' && !/query|params|qs|headers/i.test(String(holder.key)) ? undefined : place;
  }
  for (const field of NAME_FIELDS) {
    const label = (holder.value as JsonObject)[field];
    const place = typeof label === 'string' ? placeOf(label) : undefined;
    if (place) return place;
  }
  const place = typeof holder.key === 'string' ? placeOf(holder.key) : undefined;
  return place === 'parameter' ? undefined : place;
}

const NONE: Span[] = [];

const SECRETS: Finder = {
  inKey: (key) => (key.length < 20 ? NONE : secretSpans(key)),
  inValue(text, key, holder) {
    if (text.length < 6) return NONE;
    const spans = secretSpans(text, typeof key === 'string' && CODE_FIELDS.has(key));
    const place = placeInJson(key, holder);
    if (place) judgeNamedString(place, text, 0, spans);
    return spans;
  },
};

/** Finds the secrets in a JSON value's strings and keys. The raw text is accepted, but walking is as quick as searching it. */
export function findSecretsInJson(value: Json, _source?: string): Hit[] {
  return findInJson(value, SECRETS);
}
