import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url), __dirname = import.meta.dirname;
import{a}from"./chunk-I3E7UYLR.js";import"./chunk-7DEZKZEB.js";import"./chunk-XY3HEXUF.js";import"./chunk-WFDTBJMY.js";import"./chunk-YFXKUBNW.js";import"./chunk-QDOHS3RB.js";import"./chunk-OPWRDXWG.js";import"./chunk-GVGDZWF6.js";import"./chunk-ZCDKZ3G3.js";import"./chunk-5U43NY4W.js";import"./chunk-7ML6NPHA.js";import"./chunk-YG6Q6VPI.js";import"./chunk-JD3OAGBS.js";import"./chunk-OYJRZNNH.js";export{a as formatMarkdown};
