import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url), __dirname = import.meta.dirname;
async function o({body:t},a){let e=[],n=0;for await(let r of t??[]){if(n+=r.length,n>a)return;e.push(r)}return Buffer.concat(e)}export{o as a};
