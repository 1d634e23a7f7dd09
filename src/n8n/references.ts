import type { JsonObject } from '../util/json.ts';
import { contentsOf, type NodeText } from './texts.ts';
import { isNameAt, tokenAt } from './tokens.ts';

/** A name that a node's code or expression asks n8n for. */
export interface Reference {
  source: NodeText;
  offset: number;
  /** Empty when it is computed. */
  name: string;
}

const QUOTED = /'((?:[^'\\\n]|\\.){1,200})'|"((?:[^"\\\n]|\\.){1,200})"|`([^`$\\\n]{1,200})`/.source;
const NODE = new RegExp(`\\$(?:(?:\\(|items\\(|node\\[)\\s{0,40}(?:${QUOTED})(?=\\s{0,40}[),\\]])|node\\.(\\w+))`, 'g');
const ENV = /\$env\b(?:\??\.(\w+)|\[["'](\w+)["']\])?|\bprocess\.env\b(?:\.(\w+))?/g;
/** As in `const $ = cheerio.load(html)`, after which `$('h1')` is no node. */
const OWN_DOLLAR = /\b(?:const|let|var|function) {1,8}\$[ =(]/;

function isJavaScript({ node, language }: NodeText): boolean {
  return !node.disabled && (language === 'javascript' || language === 'expression');
}

/** The `$('Name')`, `$node['Name']`, `$node.Name` and `$items('Name')` whose name is not `known`. */
export function unknownNodeReferences(workflow: JsonObject, known: { has(name: string): boolean }): Reference[] {
  const found: Reference[] = [];
  for (const source of contentsOf(workflow).texts) {
    if (!isJavaScript(source)) continue;
    const { text } = source;
    let hasOwnDollar: boolean | undefined;
    NODE.lastIndex = 0;
    for (let match = NODE.exec(text); match; match = NODE.exec(text)) {
      const written = (match[1] ?? match[2] ?? match[3] ?? match[4]) as string;
      if (known.has(written) || written.includes('${') || !isNameAt(source, match.index)) continue;
      hasOwnDollar ??= OWN_DOLLAR.test(text);
      if (hasOwnDollar && text[match.index + 1] === '(') continue;
      const offset = match.index + match[0].length - written.length - (match[4] ? 0 : 1);
      // The token has the name with its escapes read.
      const name = tokenAt(source, offset)?.value ?? written;
      if (!known.has(name)) found.push({ source, offset, name });
    }
  }
  return found;
}

/** Where the workflow reads n8n's environment, or tries to with `${$env.NAME}`. */
export function environmentReferences(workflow: JsonObject): Reference[] {
  const found: Reference[] = [];
  for (const source of contentsOf(workflow).texts) {
    const { node, text, language } = source;
    if (node.disabled || language === 'note' || !(text.includes('$env') || text.includes('process.env'))) continue;
    for (const match of text.matchAll(ENV)) {
      const offset = match.index;
      const isAttempt = language !== 'javascript' && /\$\{ ?$/.test(text.slice(Math.max(0, offset - 3), offset));
      if (isAttempt || isNameAt(source, offset))
        found.push({ source, offset, name: match[1] ?? match[2] ?? match[3] ?? '' });
    }
  }
  return found;
}
