import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url), __dirname = import.meta.dirname;
function u(o){let t=new WeakMap;return e=>(t.has(e)||t.set(e,o(e)),t.get(e))}function p(o,t){let e=new Map;for(let n of o){let s=t(n),r=e.get(s);r?r.push(n):e.set(s,[n])}return e}export{u as a,p as b};
