import { Lexer, type Module, parse, TokenType } from 'py-ast';
import { Fault, LIMITS, type NoteNewer } from './fault.ts';
import type { Token } from './positions.ts';
import { StringChecker } from './strings.ts';

interface Cursor {
  line: number;
  column: number;
  index: number;
}

/** The members of py-ast's lexer that are used here. It declares them private; the tests fail if they change. */
interface LexerInternals {
  source: string;
  position: Cursor;
  tokens: Token[];
  atLineStart: boolean;
  parenLevel: number;
  tokenize(): Token[];
  scanToken(): void;
  scanIndentation(): void;
}

const KEYWORDS = new Map(
  `False None True and as assert async await break class continue def del elif else except finally for from global if
  import in is lambda nonlocal not or pass raise return try while with yield`
    .split(/\s+/)
    .map((word) => [word, word.toUpperCase() as TokenType]),
);
const ASCII_NAME = /[A-Za-z_]\w*/y;
const NAME = /[\p{XID_Start}_]\p{XID_Continue}*/uy;
const DIGITS = String.raw`\d(?:_?\d)*`;
const NUMBER = new RegExp(
  String.raw`0x(?:_?[\da-f])+|0o(?:_?[0-7])+|0b(?:_?[01])+|(?:${DIGITS}(?:\.(?:${DIGITS})?)?|\.${DIGITS})(?:e[+-]?${DIGITS})?j?`,
  'iy',
);
const BAD_NUMBER_END = /(?!and|else|for|i[fns]|not|or)\w/y;
const FORM_FEEDS = /[ \t\f]*\f/y;

function textAt(pattern: RegExp, source: string, at: number): string {
  pattern.lastIndex = at;
  return pattern.test(source) ? source.slice(at, pattern.lastIndex) : '';
}

function emit({ position, tokens }: LexerInternals, type: TokenType, value: string, bytes: number): void {
  const { line: lineno, column: col_offset } = position;
  position.index += value.length;
  position.column += bytes;
  if (type === TokenType.STRING && value.includes('\n')) {
    const lines = value.split('\n');
    position.line += lines.length - 1;
    position.column = Buffer.byteLength(lines.at(-1) as string);
  }
  tokens.push({ type, value, lineno, col_offset, end_lineno: position.line, end_col_offset: position.column });
}

function scanWord(lexer: LexerInternals, strings: StringChecker): void {
  const { source } = lexer;
  const { index } = lexer.position;
  let word = textAt(ASCII_NAME, source, index);
  const next = source.charCodeAt(index + word.length);
  const literal = next === 34 || next === 39 ? strings.read(index) : undefined;
  if (next > 127) word = textAt(NAME, source, index);
  if (literal) emit(lexer, TokenType.STRING, literal, Buffer.byteLength(literal));
  else if (word) {
    emit(lexer, KEYWORDS.get(word) ?? TokenType.NAME, word, next > 127 ? Buffer.byteLength(word) : word.length);
  } else throw invalidCharacter(source, index);
}

function scanNumber(lexer: LexerInternals): void {
  const { index } = lexer.position;
  const text = textAt(NUMBER, lexer.source, index);
  const digits = text.replaceAll('_', '');
  if (textAt(BAD_NUMBER_END, lexer.source, index + text.length)) throw new Fault('invalid number', index);
  if (/^0+[1-9]\d*$/.test(digits)) throw new Fault('leading zeros are not allowed in an integer', index);
  if (digits.length > LIMITS.digits && /^\d+$/.test(digits)) throw new Fault('the integer has too many digits', index);
  emit(lexer, TokenType.NUMBER, text, text.length);
  (lexer.tokens.at(-1) as Token).value = digits;
}

function invalidCharacter(source: string, index: number): Fault {
  const code = source.codePointAt(index) ?? 0;
  const char = String.fromCodePoint(code);
  if (char === '\\') return new Fault('a backslash that continues a line must be its last character', index);
  const shown = /[\p{C}\p{Z}]/u.test(char) ? 'invisible character' : `character '${char}'`;
  return new Fault(`invalid ${shown} (U+${code.toString(16).toUpperCase().padStart(4, '0')})`, index);
}

/**
 * Drives py-ast's lexer, which keeps indentation, line ends and operators. Names, numbers and strings are taken whole:
 * it reads them a character at a time and accepts malformed ones.
 */
function scanToken(lexer: LexerInternals, original: () => void, strings: StringChecker): void {
  const { source, position } = lexer;
  if (lexer.tokens.length > LIMITS.tokens) {
    throw new Fault(`the code is too large to review: over ${LIMITS.tokens} tokens`, position.index);
  }
  if (lexer.atLineStart) {
    const skipped = textAt(FORM_FEEDS, source, position.index).length;
    position.index += skipped;
    position.column += skipped;
    lexer.scanIndentation();
    lexer.atLineStart = false;
  }
  let code = source.charCodeAt(position.index);
  while (code === 32 || code === 9 || code === 12) {
    position.column++;
    code = source.charCodeAt(++position.index);
  }
  const { index } = position;
  if (index >= source.length) return;
  if (
    (code >= 97 && code <= 122) ||
    (code >= 65 && code <= 90) ||
    code === 95 ||
    code === 34 ||
    code === 39 ||
    code > 127
  ) {
    scanWord(lexer, strings);
  } else if ((code >= 48 && code <= 57) || (code === 46 && textAt(NUMBER, source, index))) scanNumber(lexer);
  else if (code === 35) {
    const end = source.indexOf('\n', index);
    position.index = end < 0 ? source.length : end;
  } else if (code === 92 && index + 2 >= source.length) throw new Fault('the code ends after a backslash', index);
  else {
    try {
      original.call(lexer);
    } catch (error) {
      throw error instanceof RangeError ? error : invalidCharacter(source, index);
    }
  }
}

/**
 * Parses with py-ast, passing its tokens through `review` first: those of the module, then those of each f-string
 * field. `parse` takes no tokens and makes its own lexers, hence the swap of a method for the length of the call.
 */
export function parseReviewed(
  source: string,
  newer: NoteNewer,
  review: (tokens: Token[], isField: boolean) => Token[],
): Module {
  const prototype = Lexer.prototype as unknown as LexerInternals;
  const { tokenize } = prototype;
  let isField = false;
  prototype.tokenize = function (this: LexerInternals): Token[] {
    const inBrackets = isField;
    isField = true;
    const strings = new StringChecker(this.source, inBrackets ? () => {} : newer);
    this.scanToken = () => {
      // A field behaves as if it stood in parentheses: its line breaks mean nothing.
      if (inBrackets && this.position.index === 0) this.parenLevel = 1;
      scanToken(this, prototype.scanToken, strings);
    };
    return review(tokenize.call(this), inBrackets);
  };
  try {
    return parse(source);
  } finally {
    prototype.tokenize = tokenize;
  }
}
