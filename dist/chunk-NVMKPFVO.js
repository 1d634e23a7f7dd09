import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url), __dirname = import.meta.dirname;
import{a as n,b as r}from"./chunk-5B7PR3PR.js";import"./chunk-JD3OAGBS.js";import"./chunk-OYJRZNNH.js";var u=e=>e.replace(/[%\r\n]/g,encodeURIComponent),o=e=>e.replace(/[%\r\n:,]/g,encodeURIComponent);function y({findings:e,summary:i},s){return[...e.map(t=>{let{severity:p,line:c,column:m,rule:a,message:l,hint:$}=t,g=`file=${o(n(t,s))},line=${c},col=${m},title=${o(a)}`;return`::${p} ${g}::${u(`${l}
${$}`)}`}),r(i)].join(`
`)}export{y as formatGithub};
