import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url), __dirname = import.meta.dirname;
import{isAbsolute as r,relative as i,sep as n}from"node:path";function o(e){let t=i(process.cwd(),e).split(n).join("/");return t===".."||t.startsWith("../")||r(t)?void 0:t}export{o as a};
