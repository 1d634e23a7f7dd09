import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url), __dirname = import.meta.dirname;
import{n as u}from"./chunk-ZCDKZ3G3.js";var d="Save it as UTF-8.",s=new TextDecoder("utf-8",{fatal:!0,ignoreBOM:!0});function a(e,...r){return r.every((f,n)=>e[n]===f)}function l(e){if(a(e,255,254))return"utf-16le";if(a(e,254,255))return"utf-16be";if(e.length%2===1||!e.includes(0))return"utf-8";let r=t=>t===10||t>=32&&t<127,f=0,n=0;for(let t=0;t<e.length;t+=2){let i=e[t],o=e[t+1];o===0&&r(i)&&f++,i===0&&r(o)&&n++}return Math.max(f,n)<Math.max(2,e.length/100)?"utf-8":f>=n?"utf-16le":"utf-16be"}function g(e,r,f,n){let t=r.indexOf("\0");
if(t>=0){let o=a(e,255,254,0,0)||a(e,0,0,254,255),c=o?"has the UTF-32 encoding":"is binary data, not UTF-8 or UTF-16 text: it holds zero bytes";return new u("encoding",c,d,o?0:t)}if(n)return;let i=f==="utf-8"?"has bytes that are not valid UTF-8; its encoding may be a Windows code page such as 1252 or 949":"has bytes that are not valid in its UTF-16 encoding";return new u("encoding",i,d,Math.max(0,r.indexOf("\uFFFD")))}function h(e){let r=l(e),f=!0,n;try{n=(r==="utf-8"?s:new TextDecoder(r,{fatal:!0,
ignoreBOM:!0})).decode(e)}catch{f=!1,n=new TextDecoder(r,{ignoreBOM:!0}).decode(e)}let t=n.charCodeAt(0)===65279;t&&(n=n.replace(/^\ufeff+/,""));let i=n.includes("\r"),o=i?n.replace(/\r\n?/g,`
`):n,c={encoding:r,bom:t,crlf:i&&n.includes(`\r
`)};return{text:o,savedAs:c,fault:g(e,o,r,f)}}function A(e,{encoding:r,bom:f,crlf:n}){let t=(f?"\uFEFF":"")+(n?e.replaceAll(`
`,`\r
`):e);if(r==="utf-8")return new TextEncoder().encode(t);let i=new DataView(new ArrayBuffer(t.length*2));for(let o=0;o<t.length;o++)i.setUint16(o*2,t.charCodeAt(o),r==="utf-16le");return new Uint8Array(i.buffer)}export{h as a,A as b};
