import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url), __dirname = import.meta.dirname;
import{g as o}from"./chunk-JD3OAGBS.js";function i(r=process.stdout){let{NO_COLOR:t,FORCE_COLOR:n,TERM:e}=process.env;return t?!1:n?n!=="0":r.isTTY===!0&&e!=="dumb"}function p(r){process.stdout.write(r.endsWith(`
`)?r:`${r}
`)}function u(r){process.stderr.write(`${r.split(`
`).map(o).join(`
`)}
`)}export{i as a,p as b,u as c};
