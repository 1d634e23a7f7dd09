import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url), __dirname = import.meta.dirname;
import{a}from"./chunk-WI5Y3ELT.js";import"./chunk-7DEZKZEB.js";import"./chunk-NKSESAN4.js";import"./chunk-G7QPTIXS.js";import"./chunk-JVUCDZ4I.js";import"./chunk-BTQV3A3X.js";import"./chunk-OPWRDXWG.js";import"./chunk-U7YIVGLQ.js";import"./chunk-CC5RTIV6.js";import"./chunk-GWGC6OFF.js";import"./chunk-7ML6NPHA.js";import"./chunk-YG6Q6VPI.js";import"./chunk-JD3OAGBS.js";import"./chunk-OYJRZNNH.js";export{a as formatMarkdown};
