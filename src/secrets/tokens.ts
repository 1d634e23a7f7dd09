import { RANK, type Span } from './hit.ts';
import { afterEscape, alphanumericAnd, isIn, runEnd, runStart } from './patterns.ts';
import { type Format, PROVIDERS } from './providers.ts';
import { type Range, runSecretlint } from './secretlint.ts';
import { isPlaceholder, isSampleJwt, isWordy } from './values.ts';

/** Every format holds an unbroken run of this many RUN characters, which lets the search stride over most text. */
const MIN_RUN = 20;
const RUN = alphanumericAnd('_-+/~');
const WORD = alphanumericAnd('_-+/~.:=!@%');
const BLOB = 2048;

const compiled = new Map<string, RegExp>();
let anyKeyword: RegExp | undefined;

/** Finds secrets that their own format gives away. */
export function findTokens(text: string, spans: Span[]): void {
  let floor = 0;
  while (floor + MIN_RUN <= text.length) {
    let start = floor + MIN_RUN;
    while (start > floor && isIn(RUN, text, start - 1)) start--;
    if (start > floor) {
      floor = start;
      continue;
    }
    floor = runEnd(WORD, text, start + MIN_RUN);
    start = afterEscape(text, runStart(WORD, text, start));
    const word = text.slice(start, floor);
    anyKeyword ??= keywordPattern();
    if (anyKeyword.test(word) && !isBinaryData(word, text, start)) findInWord(word, start, spans);
  }
}

function keywordPattern(): RegExp {
  const keywords = PROVIDERS.flatMap(({ formats }) => formats.flatMap((format) => format.keywords));
  return new RegExp(keywords.join('|').replaceAll('.', '\\.'));
}

/** Encoded images are long enough to hold any short prefix by chance. */
function isBinaryData(word: string, text: string, start: number): boolean {
  return text.endsWith(';base64,', start) || (word.length > BLOB && !/[^A-Za-z0-9+/=]/.test(word));
}

function findInWord(encoded: string, offset: number, spans: Span[]): void {
  // In a URL, an encoded space, quote or equals sign ends a word as the plain one does.
  const word = encoded.replace(/%(?:2[027]|3D(?=[\w-]{2,12}[_-]))/g, '   ');
  for (const rule of PROVIDERS) {
    for (const { keywords, matcher } of rule.formats) {
      if (!keywords.some((keyword) => word.includes(keyword))) continue;
      for (const [start, end] of rangesOf(matcher, word)) {
        const value = word.slice(start, end);
        if (rule.id === 'secret/jwt' ? isSampleJwt(value) : isImitation(value)) continue;
        spans.push({ rule, start: offset + start, end: offset + end, rank: RANK.token });
      }
    }
  }
}

function isImitation(token: string): boolean {
  return isPlaceholder(token) || isWordy(token.slice(-64), 0.9);
}

function rangesOf(matcher: Format['matcher'], word: string): Range[] {
  if (typeof matcher !== 'string') return runSecretlint(matcher, word);
  let pattern = compiled.get(matcher);
  if (!pattern) {
    // Telegram's URLs glue the token to "/bot".
    pattern = new RegExp(`(?:(?<!#)|(?<=bot))(?:${matcher})(?!#)`.replaceAll('#', '[A-Za-z0-9]'), 'g');
    compiled.set(matcher, pattern);
  }
  const ranges: Range[] = [];
  for (let match = pattern.exec(word); match; match = pattern.exec(word)) ranges.push([match.index, pattern.lastIndex]);
  return ranges;
}
