import { parse } from 'py-ast';
import type { PythonFacts } from './facts.ts';
import { Positions } from './positions.ts';
import { docstringOf, runFunction } from './signature.ts';

/** Reads Python source (LF line ends, no BOM) without running it. Never throws. */
export function analysePython(source: string): PythonFacts {
  const positions = new Positions(source);
  try {
    const module = parse(source);
    return { run: runFunction(module, positions), docstring: docstringOf(module.body), capabilities: [], models: [] };
  } catch (error) {
    const lineno = Number(/at line (\d+)/.exec(String(error))?.[1] ?? 1);
    return {
      syntaxError: { message: 'invalid syntax', offset: positions.lineStart(lineno) },
      capabilities: [],
      models: [],
    };
  }
}
