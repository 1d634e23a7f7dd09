import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url), __dirname = import.meta.dirname;
var i=/\.(?:json|py|md|txt|png|jpe?g|gif|webp|avif)$/i;function n(t){return`files/${t}${i.test(t)?"":".txt"}`}export{n as a};
