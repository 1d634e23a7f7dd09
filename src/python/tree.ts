import type { ExprNode } from 'py-ast';

/** The value of a plain string literal; bytes and the ellipsis, which the parser also holds as text, are not one. */
export function stringValue(node: ExprNode | null | undefined): string | undefined {
  if (node?.nodeType !== 'Constant' || typeof node.value !== 'string' || !node.quote_style) return undefined;
  return /b/i.test(node.quote_style) ? undefined : node.value;
}
