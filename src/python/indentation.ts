import { TokenType } from 'py-ast';
import { Fault, LIMITS } from './fault.ts';
import type { Positions, Token } from './positions.ts';

/** CPython measures each indent twice, with tabs of 8 and of 1 columns, and the two must order the lines alike. */
export function checkIndentation(tokens: Token[], positions: Positions): void {
  const levels = [{ wide: 0, narrow: 0 }];
  let atLineStart = true;
  for (const token of tokens) {
    if (token.type === TokenType.NEWLINE) atLineStart = true;
    if (!atLineStart || token.type === TokenType.NEWLINE || !token.value) continue;
    atLineStart = false;
    let wide = 0;
    let narrow = 0;
    const start = positions.lineStart(token.lineno);
    for (const char of positions.source.slice(start, start + token.col_offset)) {
      wide = char === '\f' ? 0 : char === '\t' ? wide + 8 - (wide % 8) : wide + 1;
      narrow = char === '\f' ? 0 : narrow + 1;
    }
    const before = levels.length;
    while (wide < (levels.at(-1)?.wide ?? 0)) levels.pop();
    const level = levels.at(-1) ?? { wide: 0, narrow: 0 };
    const deeper = wide > level.wide;
    if (deeper ? narrow <= level.narrow || levels.length < before : narrow !== level.narrow) {
      throw new Fault('inconsistent use of tabs and spaces in indentation', token);
    }
    if (deeper) levels.push({ wide, narrow });
    if (levels.length > LIMITS.indents + 1) throw new Fault('too many levels of indentation', token);
  }
}
