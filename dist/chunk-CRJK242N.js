import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url), __dirname = import.meta.dirname;
import{a as s}from"./chunk-5XOET62P.js";function t(e,i=[]){return Object.fromEntries(i.map(r=>{let n=r.indexOf("=");if(n<1)throw new s(`${e} needs a name and a value, as in ${e} NAME=VALUE.`);return[r.slice(0,n),r.slice(n+1)]}))}export{t as a};
