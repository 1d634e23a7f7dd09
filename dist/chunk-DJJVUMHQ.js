import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url), __dirname = import.meta.dirname;
import{a as d,e as y,f as v}from"./chunk-ZWAPXYWG.js";import{c as m,d as g,f as u}from"./chunk-HYV5W3P7.js";import{g as a}from"./chunk-YXCEQMBT.js";function S({config:t},o){return(a(o)?m(t,o)==="error":o.rule.blocksBuild)?"error":"off"}function h(t){let o=[],s=new Map([...t.found.keys()].map(e=>[e,[]])),f=u(t,({rules:e})=>e.filter(({blocksBuild:r})=>r),(e,r)=>{e.isPrivate||(o.push([e.key,y(e)]),s.get(r)?.push(r.catalogItem(e)))}),p=e=>S(t,e),c=g(t,{problems:f,entries:[],severity:p}),l=new Set(f.filter(e=>p(e)==="error").map(({entry:e})=>e)),n=v(o.filter(([e])=>!l.has(e)).map(([,e])=>e)),i=new Map;if(l.size>0)return{review:c,files:i,catalog:n};
for(let[e,r]of s)for(let[w,R]of Object.entries(e.catalogs(r,t)))i.set(w,JSON.stringify(R,null,2));return i.set(d,`${JSON.stringify(n,null,2)}
`),{review:c,files:i,catalog:n}}export{h as a};
