import { TokenType } from 'py-ast';
import type { PythonFacts } from './facts.ts';
import { Fault, LIMITS, type NoteNewer, TOO_DEEP } from './fault.ts';
import { checkIndentation } from './indentation.ts';
import { parseReviewed } from './lexer.ts';
import { checkPatterns } from './pattern-checks.ts';
import type { Position, Positions, Token } from './positions.ts';
import { checkScopes } from './scope-checks.ts';
import { checkTokens } from './token-checks.ts';
import { parenthesise, repairTokens } from './token-repairs.ts';
import { Tree } from './tree.ts';
import { checkTree } from './tree-checks.ts';

type Parsed = { tree: Tree; newerSyntax: PythonFacts['newerSyntax'] } | Required<Pick<PythonFacts, 'syntaxError'>>;

/** The tree of a source that CPython 3.12 compiles, or the reason why it does not. */
export function parsePython(positions: Positions): Parsed {
  const { source } = positions;
  const offsetOf = (at: number | Position): number => (typeof at === 'number' ? at : positions.offset(at));
  let newerSyntax: PythonFacts['newerSyntax'];
  const newer: NoteNewer = (feature, version, at) => {
    if (!newerSyntax || version > newerSyntax.version) newerSyntax = { feature, version, offset: offsetOf(at) };
  };
  let moduleTokens: Token[] = [];
  const review = (tokens: Token[], isField: boolean): Token[] => {
    // Most fields are a bare name.
    if (isField && tokens.length === 3 && tokens[0]?.type === TokenType.NAME) return tokens;
    const whole = isField ? parenthesise(tokens) : tokens;
    checkTokens(whole, isField ? () => {} : newer);
    if (!isField) {
      moduleTokens = tokens;
      checkIndentation(tokens, positions);
    }
    return repairTokens(whole);
  };
  try {
    if (source.length > LIMITS.characters) {
      throw new Fault(`the code is too large to review: over ${LIMITS.characters} characters`, 0);
    }
    if (source.includes('\0')) throw new Fault('the code contains a null character', source.indexOf('\0'));
    const tree = new Tree(parseReviewed(source, newer, review));
    checkTree(tree, newer);
    checkPatterns(tree);
    checkScopes(tree);
    return { tree, newerSyntax };
  } catch (error) {
    const { message, at } = error instanceof Fault ? error : explain(error, moduleTokens, positions);
    return { syntaxError: { message, offset: offsetOf(at) } };
  }
}

/** Puts one of py-ast's errors in the user's words. None of its messages quotes the source. */
function explain(error: unknown, tokens: Token[], positions: Positions): Fault {
  if (error instanceof RangeError) return new Fault(TOO_DEEP, 0);
  const [, text = 'invalid syntax', line, column = 0] =
    /^(.*) at line (\d+)(?:, column (\d+))?$/.exec(error instanceof Error ? error.message : '') ?? [];
  if (line === undefined) {
    // A decorator before anything but a definition is the one error that comes without a position.
    return new Fault("a decorator must be followed by 'def' or 'class'", strayDecorator(tokens) ?? 0);
  }
  const at = { lineno: Number(line), col_offset: Number(column) };
  if (text === 'Indentation error') {
    const start = positions.lineStart(at.lineno);
    const indent = /^[ \t]*/.exec(positions.source.slice(start))?.[0] ?? '';
    const hint = /^ *\t/m.test(positions.source) ? '; check for a mix of tabs and spaces' : '';
    return new Fault(`the indentation matches no outer level${hint}`, start + indent.length);
  }
  if (/^(?:invalid syntax|Unexpected token|Expected compound)/.test(text)) {
    const index = tokens.findIndex(
      (token) => token.value && token.lineno === at.lineno && token.col_offset === at.col_offset,
    );
    return new Fault(unexpected(tokens[index], tokens[index - 1]), at);
  }
  return new Fault(text.replace(/^Expected/, 'expected').replace('indented block', 'an indented block'), at);
}

function unexpected(token: Token | undefined, previous: Token | undefined): string {
  if (!token) return 'invalid syntax';
  if (previous?.value === 'print' && token.type !== TokenType.NEWLINE) return 'print needs parentheses: print(...)';
  // Names and numbers stay unquoted too: a misplaced quote turns a secret into one.
  const { NEWLINE, STRING, NAME, NUMBER } = TokenType;
  if (token.type === NEWLINE) return 'invalid syntax: unexpected end of line';
  const unquoted = [STRING, NAME, NUMBER].includes(token.type);
  return `invalid syntax: unexpected ${unquoted ? token.type.toLowerCase() : `'${token.value}'`}`;
}

function strayDecorator(tokens: Token[]): Token | undefined {
  const starts = tokens.filter((token, index) => token.value.trim() && !tokens[index - 1]?.value.trim());
  return starts.find(
    (token, index) => token.value === '@' && !/^(?:@|def|class|async)$/.test(starts[index + 1]?.value ?? ''),
  );
}
