import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url), __dirname = import.meta.dirname;
import{a as C}from"./chunk-G3S2RYFY.js";import{b as $}from"./chunk-5B7PR3PR.js";import{b as u}from"./chunk-7ML6NPHA.js";import{b as m}from"./chunk-YG6Q6VPI.js";import{d as b}from"./chunk-OYJRZNNH.js";var d=b(C(),1);var R={error:"red",warning:"yellow",notice:"cyan"},x=/[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff00-\uff60]/g;function O(t,n){let{rule:s,severity:o,file:e,line:i,column:r,message:a,hint:g,excerpt:c}=t,f=n[R[o]],p=" ".repeat(String(i).length),l=[`${n.bold(f(o))} ${n.dim(s)}  ${n.bold(a)}`,`${p} --> ${e}:${i}:${r}`];if(c){let y=c.text.slice(0,c.column-1).replace(x,"  ").length;l.push(` ${n.dim(`${i} |`)} ${c.text}`,` ${n.dim(`${p} |`)} ${" ".repeat(y)}${f("^")}`)}return[...l,` ${p} =\
 ${g}`].join(`
`)}function j({entries:t},n){return t.map(({entry:o,change:e,capabilities:i})=>{let r=e==="removed"?"":m(i).join("; ");return`${e?`${e} `:""}${n.bold(o)}${r&&`  ${r}`}`}).join(`
`)}var v=t=>t.replace(/##(?=(?:vso|teamcity)?\[)/gi,"#\u200B#");function E(t,{color:n=!1,strict:s,capabilities:o}){let e=d.default.createColors(n),i=u(t,s)?e.green:e.red,r=[...t.findings.map(a=>O(a,e)),o?j(t,e):"",i($(t.summary))];return v(r.filter(Boolean).join(`

`))}export{E as a};
