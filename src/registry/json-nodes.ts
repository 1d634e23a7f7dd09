import { type Node, parseTree } from 'jsonc-parser';
import { memo } from '../util/collections.ts';
import type { JsonPath } from '../util/json.ts';

/** Of repeated keys the last one counts, as in `JSON.parse`. */
const propertiesOf = memo(
  (node: Node) => new Map((node.children ?? []).map((child) => [child.children?.[0]?.value as string, child])),
);

/** An array's item, or an object's `property` node. */
export function memberOf(node: Node, step: string | number): Node | undefined {
  if (node.type === 'array') return node.children?.[Number(step)];
  return node.type === 'object' ? propertiesOf(node).get(String(step)) : undefined;
}

export function valueOfMember(member: Node): Node {
  return member.type === 'property' ? (member.children?.[1] ?? member) : member;
}

/** Follows `path` as far as it exists. `depth` is the number of steps taken. */
export function follow(root: Node, path: JsonPath): { member: Node; depth: number } {
  let member = root;
  let depth = 0;
  for (const step of path) {
    const next = memberOf(valueOfMember(member), step);
    if (!next) break;
    member = next;
    depth++;
  }
  return { member, depth };
}

export function treeOf(text: string): Node {
  return parseTree(text) ?? { type: 'null', offset: 0, length: 0 };
}
