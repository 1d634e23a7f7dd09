import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url), __dirname = import.meta.dirname;
import{b as $}from"./chunk-OPWRDXWG.js";import{a as y}from"./chunk-5B7PR3PR.js";import{h as g}from"./chunk-JD3OAGBS.js";import"./chunk-OYJRZNNH.js";var i=r=>g(r.replace(/[\p{Cs}\ufffe\uffff]/gu,"\uFFFD"));function x({findings:r,entries:d},n){let o=$(r,({entry:e,file:t})=>e??t),f=[...new Set([...d.map(({entry:e})=>e),...o.keys()])],u=({severity:e})=>e==="error"||n.strict===!0&&e==="warning",a=e=>i(e.map(t=>`${y(t,n)}:${t.line}:${t.column}: ${t.severity} ${t.rule}: ${t.message} ${t.hint}`).join(`
`)),c=0,h=f.map(e=>{let t=o.get(e)??[],[l,p]=[t.filter(u),t.filter(F=>!u(F))],[s]=l;s&&c++;let w=s?`<failure type="${s.rule}" message="${i(s.message)}">${a(l)}</failure>`:"",v=p.length>0?`<system-out>${a(p)}</system-out>`:"";return`    <testcase classname="storekeep" name="${i(e)}">${w}${v}</testcase>`}),m=`name="storekeep" tests="${f.length}" failures="${c}" errors="0"`;return['<?xml version="1.0" encoding="UTF-8"?>',`<testsuites ${m}>`,`  <testsuite ${m}>`,...h,"  </testsuite>","</testsuites>"].
join(`
`)}export{x as formatJunit};
