import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url), __dirname = import.meta.dirname;
import{a}from"./chunk-MEOZVQ34.js";import"./chunk-7DEZKZEB.js";import"./chunk-HYV5W3P7.js";import"./chunk-QOQUSFQE.js";import"./chunk-RIZA2I7D.js";import"./chunk-ML6EWGQL.js";import"./chunk-OPWRDXWG.js";import"./chunk-YXCEQMBT.js";import"./chunk-VWSSTYCI.js";import"./chunk-GWGC6OFF.js";import"./chunk-7ML6NPHA.js";import"./chunk-YG6Q6VPI.js";import"./chunk-JD3OAGBS.js";import"./chunk-OYJRZNNH.js";export{a as formatMarkdown};
