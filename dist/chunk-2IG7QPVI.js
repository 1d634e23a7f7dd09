import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url), __dirname = import.meta.dirname;
import{b as n}from"./chunk-TG2JGMGY.js";import{g as i}from"./chunk-JD3OAGBS.js";function m(r,t){n([`${r}:`,...t.map(({change:o,path:p})=>`  ${o.padEnd(6)} ${p}`)].map(i).join(`
`))}export{m as a};
