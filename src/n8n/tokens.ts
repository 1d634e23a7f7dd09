import { tokenizer } from 'acorn';

/** A piece of JavaScript. Comments are left out. */
export interface Token {
  /** `name`, `string`, `template` (the text between a template literal's expressions), or the punctuation or keyword. */
  type: string;
  /** A name's spelling, or a string's contents. */
  value: string;
  start: number;
  end: number;
}

/** The tokens of a script, as far as it can be read. It need not be grammatical. */
export function tokensOf(code: string): Token[] {
  const tokens: Token[] = [];
  try {
    for (const token of tokenizer(code, { ecmaVersion: 'latest' })) {
      const { value } = token as { value?: unknown };
      const { start, end } = token;
      tokens.push({ type: token.type.label, value: typeof value === 'string' ? value : '', start, end });
    }
  } catch {
    // The syntax check says what is wrong with the rest.
  }
  return tokens;
}
