import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url), __dirname = import.meta.dirname;
import{d as r}from"./chunk-JD3OAGBS.js";function a({file:n},{prefix:t}){return t?`${t}/${n}`:n}function s({entries:n,errors:t,warnings:i,notices:o}){let e=[r(t,"error"),r(i,"warning"),...o>0?[r(o,"notice")]:[]];return`${r(n,"entry","entries")}: ${e.join(", ")}`}export{a,s as b};
