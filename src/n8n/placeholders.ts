import { memo } from '../util/collections.ts';
import type { JsonObject } from '../util/json.ts';
import { codeSpans, contentsOf, type NodeText, type Span } from './texts.ts';
import { tokensOf } from './tokens.ts';

/** A `${NAME}` in one of a workflow's strings. */
export interface Placeholder extends NodeText {
  name: string;
  /** Of the `$` in `text`. */
  offset: number;
  /** It is in a Code node, or between an expression's `{{` and `}}`. */
  inCode: boolean;
  /**
   * `placeholder`: the installer is meant to replace it. `code`: it is the code's own, as in a template literal.
   * `unsure`: it is in lower case or in a shell command, so it is a placeholder only if the manifest declares it.
   */
  role: 'placeholder' | 'code' | 'unsure';
}

const PLACEHOLDER = /\$\{([A-Za-z_]\w*)\}/g;
const UPPER_CASE = /^[A-Z][A-Z0-9_]*$/;
const BARE_UPPER_CASE = /(?<![\w$]|\$\{)[A-Z][A-Z0-9_]*\b/g;

/** The offsets of the `${NAME}`s that are template literals' expressions, of a name that the script itself has. */
function ownInJavaScript(code: string): Set<number> {
  const tokens = tokensOf(code);
  const names = new Set<string>();
  const interpolated: [number, string][] = [];
  tokens.forEach(({ type, value }, index) => {
    if (type !== 'name') return;
    const before = tokens[index - 1];
    const after = tokens[index + 1]?.type;
    const isKey = after === ':' && (before?.type === '{' || before?.type === ',');
    const isBarePlaceholder = before?.type === '{' && code[before.start - 1] === '$';
    if (before?.type === '${' && after === '}') interpolated.push([before.start, value]);
    else if (!isKey && !isBarePlaceholder && before?.type !== '.' && before?.type !== '?.') names.add(value);
  });
  return new Set(interpolated.flatMap(([offset, name]) => (names.has(name) ? offset : [])));
}

/** A test for whether an upper-case `${NAME}` belongs to the code. It reads tokens only if the name also stands bare. */
function ownership({ text, language }: NodeText, { start, end }: Span): (name: string, offset: number) => boolean {
  const code = text.slice(start, end);
  const bare = new Set(code.match(BARE_UPPER_CASE));
  let own: Set<number> | undefined;
  return (name, offset) => {
    if (!bare.has(name)) return false;
    // Python has f"${TOTAL}", a dollar sign and then a value; `URL = "${URL}"` is a placeholder all the same.
    if (language === 'python') return !/^["']$/.test(text[offset - 1] ?? '') || /[fF]/.test(text[offset - 2] ?? '');
    own ??= ownInJavaScript(code);
    return own.has(offset - start);
  };
}

function scan(source: NodeText, found: Placeholder[]): void {
  const { node, path, text, language } = source;
  const spans = codeSpans(source);
  const isShell = path.at(-1) === 'command' && (node.type === 'ssh' || node.type === 'executeCommand');
  let next = 0;
  let isOwn: ReturnType<typeof ownership> | undefined;
  for (const { 1: name = '', index: offset } of text.matchAll(PLACEHOLDER)) {
    for (; (spans[next]?.end ?? Infinity) <= offset; next++) isOwn = undefined;
    const span = spans[next];
    const inCode = span !== undefined && span.start <= offset;
    let role: Placeholder['role'] = 'placeholder';
    if (!UPPER_CASE.test(name)) role = language === 'credential' ? role : inCode ? 'code' : 'unsure';
    else if (inCode) {
      isOwn ??= ownership(source, span);
      if (isOwn(name, offset)) role = 'code';
    } else if (isShell) role = 'unsure';
    found.push({ node, path, text, language, name, offset, inCode, role });
  }
}

/** Every `${NAME}` in a workflow's nodes, whatever its role, in the order of the file. */
export const dollarNamesOf = memo((workflow: JsonObject): readonly Placeholder[] => {
  const found: Placeholder[] = [];
  for (const source of contentsOf(workflow).texts) if (source.text.includes('${')) scan(source, found);
  return found;
});

/** What an installer should replace. `declared` holds the names in the manifest, which settle the unsure ones. */
export function placeholdersOf(workflow: JsonObject, declared: Iterable<string> = []): Placeholder[] {
  const names = new Set(declared);
  return dollarNamesOf(workflow).filter(
    ({ role, name }) => role === 'placeholder' || (role === 'unsure' && names.has(name)),
  );
}
