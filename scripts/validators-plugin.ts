import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import standalone from 'ajv/dist/standalone/index.js';
import type { Plugin } from 'esbuild';
import { createAjv, itemSchemaOf } from '../src/review/ajv.ts';

const SUFFIX = '.schema.json';

function compileAll(folder: string): string {
  const ajv = createAjv({ code: { source: true, esm: true } });
  const names = readdirSync(folder)
    .filter((file) => file.endsWith(SUFFIX))
    .sort()
    .map((file) => file.slice(0, -SUFFIX.length));
  for (const name of names)
    ajv.addSchema(itemSchemaOf(JSON.parse(readFileSync(join(folder, name + SUFFIX), 'utf8'))), name);
  const code = standalone(ajv, Object.fromEntries(names.map((name, index) => [`schemaValidator${index}`, name])));
  const table = names.map((name, index) => `${JSON.stringify(name)}: schemaValidator${index}`).join(', ');
  return `${code}\nconst validators = { ${table} };\nexport const validatorFor = (name) => validators[name];\n`;
}

/** Replaces src/review/validators.ts with validators compiled now, so that `check` never loads Ajv's compiler. */
export function precompiledValidators(root: string): Plugin {
  return {
    name: 'precompiled-validators',
    setup(build) {
      build.onLoad({ filter: /src[\\/]review[\\/]validators\.ts$/ }, () => ({
        contents: compileAll(join(root, 'schemas')),
        loader: 'js',
        resolveDir: root,
      }));
    },
  };
}
