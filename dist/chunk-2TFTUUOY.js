import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url), __dirname = import.meta.dirname;
import{a as r,b as t}from"./chunk-5B7PR3PR.js";import"./chunk-JD3OAGBS.js";import"./chunk-OYJRZNNH.js";var o=e=>e.replaceAll("%","%AZP25").replace(/[\r\n]/g,encodeURIComponent),y=e=>o(e).replace(/[;\]]/g,encodeURIComponent);function v({findings:e,summary:s},i){return[...e.map(n=>{let{severity:p,line:c,column:a,rule:m,message:l,hint:u}=n,g=p==="error"?"error":"warning",$=`sourcepath=${y(r(n,i))};linenumber=${c};columnnumber=${a}`;return`##vso[task.logissue type=${g};${$};code=${m};]${o(`${l} ${u}`)}`}),t(s)].join(`
`)}export{v as formatAzure};
