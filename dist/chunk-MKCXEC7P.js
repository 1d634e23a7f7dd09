import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url), __dirname = import.meta.dirname;
var t={port:8787,host:"127.0.0.1",data:".storekeep-data",rateLimit:1200,submitLimit:120,bodyLimit:2097152,sessionTtl:3600};export{t as a};
