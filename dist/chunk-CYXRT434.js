import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url), __dirname = import.meta.dirname;
import{b as l}from"./chunk-5B7PR3PR.js";import{b as d}from"./chunk-7ML6NPHA.js";import{b as p}from"./chunk-YG6Q6VPI.js";import{h as r}from"./chunk-JD3OAGBS.js";import"./chunk-OYJRZNNH.js";var f=`
:root { color-scheme: light dark; font: 16px/1.5 system-ui, sans-serif; }
body { max-width: 60rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: anywhere; }
article { border-left: 4px solid var(--level); margin: 1.5rem 0; padding-left: 1rem; }
article p { margin: .25rem 0; }
.error { --level: #d1242f; } .warning { --level: #bf8700; } .notice { --level: #218bff; }
pre, code { background: #8882; border-radius: 4px; font: .875rem ui-monospace, monospace; }
pre { padding: .5rem; overflow-x: auto; } code { padding: 0 .25rem; }
table { border-collapse: collapse; } th, td { border-top: 1px solid #8884; padding: .25rem .75rem .25rem 0; text-align: left; }`,s=e=>r(e).replace(/`([^`]*)`/g,"<code>$1</code>");function h({severity:e,rule:n,file:t,line:o,column:i,message:c,hint:m,excerpt:a}){let g=a?`<pre>${r(a.text)}
${" ".repeat(a.column-1)}^</pre>`:"";return`<article class="${e}">
<p><strong>${s(c)}</strong></p>
<p>${e} <code>${n}</code> at <code>${r(t)}:${o}:${i}</code></p>
${g}<p>${s(m)}</p>
</article>`}function $({entry:e,change:n,capabilities:t}){let o=r(p(t).join("; "));return`<tr><td><code>${r(e)}</code> ${n??""}</td><td>${o}</td></tr>`}function v(e,{strict:n}){let t=e.entries.filter(({change:o,capabilities:i})=>o||i.length>0).map($);return`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>Storekeep review</title>
<style>${f}</style>
</head>
<body>
<h1>Storekeep review: ${d(e,n)?"passed":"needs changes"}</h1>
<p>${l(e.summary)}</p>
${e.findings.map(h).join(`
`)}
${t.length>0?`<h2>What entries can do</h2>
<table>
<tr><th>Entry</th><th>Can do</th></tr>
${t.join(`
`)}
</table>`:""}
</body>
</html>`}export{v as formatHtml};
