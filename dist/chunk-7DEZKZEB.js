import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url), __dirname = import.meta.dirname;
import{g as s}from"./chunk-JD3OAGBS.js";var l=200;function o(r){return s(r).replace(/(?<![a-z\d])@(?=[a-z\d])|#(?=#(?:vso|teamcity)?\[)/gi,"$&\u200B")}function c(r){let t=r.length>l?`${r.slice(0,l)}\u2026`:r;return`\`${o(t).replaceAll("`","'")||" "}\``}function a(r){return o(r).replace(/@(?=\w)|#(?=\d)|\bGH-(?=\d)|:(?=\/\/)|\bwww(?=\.)/gi,"$&\u200B").replace(/[\\*_[\]~|$#]/g,"\\$&").replaceAll("&","&amp;").replaceAll("<","&lt;").replaceAll(">","&gt;")}function p(r){let t=r.split("`"),n=t.length-1;return t.map((i,e)=>e%2===1&&e<n?c(i):
a(i)||(e>0&&e<n?" ":"")).join("").trim()}function u(...r){return`| ${r.map(t=>t.replaceAll("|","\uFF5C")).join(" | ")} |`}function f(r){let t=n=>Buffer.from(n).toString("hex").toUpperCase().replace(/../g,"%$&");return r.replace(/[^\w./-]+/g,t)}function m(r,t){return`<details><summary>${r}</summary>

${t}

</details>`}export{o as a,c as b,p as c,u as d,f as e,m as f};
