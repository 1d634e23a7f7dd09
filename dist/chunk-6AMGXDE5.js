import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url), __dirname = import.meta.dirname;
import{b as n}from"./chunk-TG2JGMGY.js";function t(i){n(JSON.stringify(i,null,2))}function f({review:i,...e}){t({...e,findings:i.findings.map(({excerpt:o,...r})=>r)})}export{t as a,f as b};
