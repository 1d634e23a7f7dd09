import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url), __dirname = import.meta.dirname;
import{a}from"./chunk-7RTDLU67.js";import"./chunk-7DEZKZEB.js";import"./chunk-5SPMC5TT.js";import"./chunk-KQ3RLADO.js";import"./chunk-YFXKUBNW.js";import"./chunk-QDOHS3RB.js";import"./chunk-OPWRDXWG.js";import"./chunk-GVGDZWF6.js";import"./chunk-ZSYA27FT.js";import"./chunk-5U43NY4W.js";import"./chunk-7ML6NPHA.js";import"./chunk-YG6Q6VPI.js";import"./chunk-JD3OAGBS.js";import"./chunk-OYJRZNNH.js";export{a as formatMarkdown};
