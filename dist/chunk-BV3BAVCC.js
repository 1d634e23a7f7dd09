import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url), __dirname = import.meta.dirname;
import"./chunk-OYJRZNNH.js";function f({findings:e,summary:i,entries:n}){return JSON.stringify({findings:e.map(({excerpt:t,...r})=>r),summary:i,entries:n},null,2)}export{f as formatJson};
