import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url), __dirname = import.meta.dirname;
function s(e,r){let n=t=>e.filter(i=>i.severity===t).length;return{entries:r,errors:n("error"),warnings:n("warning"),notices:n("notice")}}function o({summary:e},r=!1){return e.errors===0&&!(r&&e.warnings>0)}export{s as a,o as b};
