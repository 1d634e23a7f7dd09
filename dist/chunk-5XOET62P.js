import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url), __dirname = import.meta.dirname;
var e=class extends Error{name="StorekeepError";hint;exitCode;constructor(t,i,o=2){super(t),this.hint=i,this.exitCode=o}};function s(n){return n instanceof Error?n.message:String(n)}function d(n){return n instanceof Error&&"code"in n&&typeof n.code=="string"?n.code:void 0}export{e as a,s as b,d as c};
