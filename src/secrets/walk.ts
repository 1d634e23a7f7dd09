import type { Json, JsonObject, JsonPath } from '../util/json.ts';
import { type Hit, mostSpecific, type Span, toHit } from './hit.ts';

/** An object or array, and where it hangs. */
export interface Holder {
  value: JsonObject | Json[];
  key: string | number;
  parent: Holder | undefined;
}

interface Frame extends Holder {
  parent: Frame | undefined;
  keys: string[] | undefined;
  next: number;
}

export interface Finder {
  inValue(text: string, key: string | number, holder: Holder): Span[];
  inKey(key: string): Span[];
}

/** Runs a finder over every string and key, in document order. It keeps its own stack, so any nesting is safe. */
export function findInJson(root: Json, finder: Finder): Hit[] {
  const hits: Hit[] = [];
  let frame: Frame | undefined = { value: [root], key: 0, parent: undefined, keys: undefined, next: 0 };
  while (frame) {
    const { keys, value: container }: Frame = frame;
    if (frame.next === (keys ?? (container as Json[])).length) {
      frame = frame.parent;
      continue;
    }
    const key: string | number = keys ? (keys[frame.next++] as string) : frame.next++;
    if (typeof key === 'string') {
      for (const span of mostSpecific(finder.inKey(key), key.length)) {
        hits.push({ ...toHit(span, key, pathOf(frame, key)), inKey: true });
      }
    }
    const value: Json | undefined = (container as JsonObject)[key];
    if (typeof value === 'string') {
      const spans = finder.inValue(value, key, frame);
      if (spans.length === 0) continue;
      const path = pathOf(frame, key);
      for (const span of mostSpecific(spans, value.length)) hits.push(toHit(span, value, path));
    } else if (typeof value === 'object' && value !== null) {
      frame = { value, key, parent: frame, keys: Array.isArray(value) ? undefined : Object.keys(value), next: 0 };
    }
  }
  return hits;
}

function pathOf(holder: Holder, key: string | number): JsonPath {
  const path = [key];
  for (let step = holder; step.parent; step = step.parent) path.push(step.key);
  // The first step leads into the array that wraps the root.
  return path.reverse().slice(1);
}

/** The key that names a value: its own or, for an array's item, the array's. */
export function nameOf(key: string | number, holder: Holder): string {
  return typeof key === 'string' ? key : typeof holder.key === 'string' ? holder.key : '';
}
