// The least that any reviewer must do: read every file below the working directory, and parse the JSON.
const { readdirSync, readFileSync } = require('node:fs');

(function read(dir) {
  for (const child of readdirSync(dir, { withFileTypes: true })) {
    const path = `${dir}/${child.name}`;
    if (child.name.startsWith('.')) continue;
    if (child.isDirectory()) read(path);
    else if (path.endsWith('.json')) JSON.parse(readFileSync(path, 'utf8').replace(/^\ufeff/, ''));
    else readFileSync(path, 'utf8');
  }
})('.');
