import { findAssignment, findCurlUser, type Scan } from './assignments.ts';
import { findUnescaped, hasEscapes, MAX_ESCAPE_DEPTH } from './escapes.ts';
import { type Hit, mostSpecific, type Span, toHit } from './hit.ts';
import { NAME_KEYWORDS } from './names.ts';
import { matchAt } from './patterns.ts';
import { findPrivateKey } from './private-keys.ts';
import { findTokens } from './tokens.ts';
import { findInUrl } from './urls.ts';

/** Nothing shorter holds both a secret and what gives it away. */
const MIN_LENGTH = 10;
const KEYWORD = new RegExp(`${NAME_KEYWORDS}|://|curl|-----B`, 'gi');

export function isCodeFile(fileName = ''): boolean {
  return /\.(?:py|[cm]?[jt]sx?|cs)$/i.test(fileName);
}

/** Everything that any detector sees in the text, overlaps included. */
export function secretSpans(text: string, isCode = false, depth = 0): Span[] {
  const spans: Span[] = [];
  if (text.length < MIN_LENGTH) return spans;
  findTokens(text, spans);
  const scan: Scan = { text, spans, isCode };
  for (let match = matchAt(KEYWORD, text, 0); match; ) {
    const { 0: keyword, index } = match;
    let next = index + keyword.length;
    if (keyword === '://') findInUrl(text, index, spans);
    else if (keyword === 'curl') findCurlUser(scan, index);
    else if (keyword === '-----B') findPrivateKey(text, index, spans);
    else next = findAssignment(scan, index);
    match = matchAt(KEYWORD, text, next);
  }
  if (depth === MAX_ESCAPE_DEPTH || !hasEscapes(text)) return spans;
  return spans.concat(findUnescaped(text, (plain) => secretSpans(plain, isCode, depth + 1)));
}

/** Finds the secrets in any text. `fileName` only hints at the syntax. */
export function findSecrets(text: string, fileName?: string): Hit[] {
  return mostSpecific(secretSpans(text, isCodeFile(fileName)), text.length).map((span) => toHit(span, text));
}
