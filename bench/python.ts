// Compares Storekeep's Python syntax verdict with CPython's: tsx bench/python.ts [damaged sources] [seed]
// PYTHON names the interpreter; VERBOSE=1 prints the source around each disagreement.
import { analysePython } from '../src/python/index.ts';
import { library, refused, version } from '../test/python/oracle.ts';

const [damaged = 50_000, seed = 1] = process.argv.slice(2).map(Number);
const blank = () => ({ valid: 0, 'valid, refused': 0, broken: 0, 'broken, accepted': 0, 'broken, same line': 0 });
const table = { library: blank(), damaged: blank(), given: blank() };

for (const { kind, name, source, error, line } of library(10_000, damaged, seed)) {
  const facts = analysePython(source);
  const row = table[kind];
  const fault = facts.syntaxError ?? facts.newerSyntax;
  const ourLine = fault && source.slice(0, fault.offset).split('\n').length;
  row[error ? 'broken' : 'valid']++;
  if (refused(facts) !== Boolean(error)) {
    row[error ? 'broken, accepted' : 'valid, refused']++;
    console.error(`${kind} ${name}: CPython: ${error ?? 'valid'}; ours: ${fault ? JSON.stringify(fault) : 'valid'}`);
    const at = line ?? ourLine ?? 1;
    if (process.env.VERBOSE) console.error(source.split('\n').slice(Math.max(at - 2, 0), at + 1));
  } else if (error && line === ourLine) row['broken, same line']++;
}
console.log(`CPython ${version}, seed ${seed}`);
console.table({ library: table.library, damaged: table.damaged });
