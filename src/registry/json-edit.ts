import type { Node } from 'jsonc-parser';
import type { Json, JsonPath } from '../util/json.ts';
import { follow, treeOf, valueOfMember } from './json-nodes.ts';

/** Sets the value at `path`, or removes it when there is no `value`. An index past an array's end appends. */
export interface JsonEdit {
  path: JsonPath;
  value?: Json;
}

const endOf = (node: Node): number => node.offset + node.length;

function splice(text: string, start: number, end: number, inserted: string): string {
  return text.slice(0, start) + inserted + text.slice(end);
}

function indentAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', offset) + 1, offset))?.[0] ?? '';
}

/** The file's step of indentation; empty when it is written on one line. */
function indentUnit(text: string): string {
  return /\n([ \t]+)\S/.exec(text)?.[1] ?? (text.length > 20 && !text.trim().includes('\n') ? '' : '  ');
}

function format(value: Json, indent: string, unit: string): string {
  return JSON.stringify(value, null, unit).replaceAll('\n', `\n${indent}`);
}

function remove(text: string, member: Node): string {
  const parent = member.parent as Node;
  const siblings = parent.children as Node[];
  const index = siblings.indexOf(member);
  const [previous, next] = [siblings[index - 1], siblings[index + 1]];
  if (previous) return splice(text, endOf(previous), endOf(member), '');
  return next ? splice(text, member.offset, next.offset, '') : splice(text, parent.offset + 1, endOf(parent) - 1, '');
}

function append(text: string, parent: Node, key: string | number, value: Json): string {
  const unit = indentUnit(text);
  const label = parent.type === 'object' ? `${JSON.stringify(String(key))}:${unit && ' '}` : '';
  const last = parent.children?.at(-1);
  if (!last) {
    const outer = indentAt(text, parent.offset);
    const member = label + format(value, outer + unit, unit);
    return splice(text, parent.offset + 1, endOf(parent) - 1, unit ? `\n${outer}${unit}${member}\n${outer}` : member);
  }
  const onItsOwnLine = text.lastIndexOf('\n', last.offset) > parent.offset;
  const indent = indentAt(text, last.offset);
  const member = onItsOwnLine
    ? `\n${indent}${label}${format(value, indent, unit)}`
    : `${unit && ' '}${label}${JSON.stringify(value)}`;
  return splice(text, endOf(last), endOf(last), `,${member}`);
}

function applyEdit(text: string, { path, value }: JsonEdit): string {
  const { member, depth } = follow(treeOf(text), path);
  if (value === undefined) return depth === path.length && depth > 0 ? remove(text, member) : text;
  const node = valueOfMember(member);
  const wrap = (from: number): Json => path.slice(from).reduceRight<Json>((inner, key) => ({ [key]: inner }), value);
  const step = path[depth];
  if (step !== undefined && node.type === (typeof step === 'number' ? 'array' : 'object')) {
    return append(text, node, step, wrap(depth + 1));
  }
  return splice(text, node.offset, endOf(node), format(wrap(depth), indentAt(text, node.offset), indentUnit(text)));
}

/** Applies edits, in order, to valid JSON with LF line ends. Every other character stays as it was. */
export function editJson(text: string, edits: readonly JsonEdit[]): string {
  return edits.reduce(applyEdit, text);
}
